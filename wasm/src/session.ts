// Keeps the core usable. A trap leaves its memory in an unknown state, so that copy is dropped, and a new one is
// given the same files.
import { engineFailure } from "./error.js";
import { Instance, type Program } from "./instance.js";
import type { Encoded } from "./request.js";
import type { TariffInfo } from "./types/catalog.js";
import type { Language } from "./types/common.js";

const STOPPED = {
  ja: "計算エンジンが止まったため、起動し直します。もう一度お試しください。続くときは入力を小さくするか、読み込み直してください。",
  en: "The engine stopped and is being restarted. Try again; if it persists, send a smaller input or load the engine anew.",
};

interface Addition {
  operation: string;
  request: Encoded;
  tariff?: Pick<TariffInfo, "id" | "incumbent" | "buildsOn">;
}

const succeeded = (answer: string): boolean => answer.startsWith('{"result"');

export class Session {
  private additions: Addition[] = [];
  /** The copy that holds every addition. */
  private current?: Instance;
  /** The next copy. It is started ahead of need where the glue cannot start one within a call. */
  private spare?: Instance;

  private constructor(
    private readonly program: Program,
    private readonly keepsSpare: boolean,
  ) {}

  static async open(program: Program): Promise<Session> {
    const first = new Instance(program, false);
    await first.ready;
    const session = new Session(program, !first.prompt);
    session.current = first;
    if (session.keepsSpare) await session.startSpare().ready.catch(() => undefined);
    return session;
  }

  call(operation: string, request: Encoded, language: Language): string {
    let answer: string;
    try {
      this.current ??= this.restart();
      answer = this.current.call(operation, request, language === "en");
    } catch (cause) {
      this.current = undefined;
      throw engineFailure(STOPPED, language, cause);
    }
    // The operations that change the engine are all named add….
    if (operation.startsWith("add") && succeeded(answer)) this.remember(operation, request, answer);
    return answer;
  }

  /** Gives `next`, a session on another module, every file that this one holds. */
  handOver(next: Session, language: Language): Session {
    for (const { operation, request } of this.additions) {
      const answer = next.call(operation, request, language);
      if (!succeeded(answer)) throw engineFailure(STOPPED, language, new Error(answer));
    }
    return next;
  }

  private startSpare(): Instance {
    this.spare = new Instance(this.program, true);
    this.spare.ready.catch(() => (this.spare = undefined));
    return this.spare;
  }

  private restart(): Instance {
    const instance = this.spare ?? this.startSpare();
    if (!instance.started) throw new Error("The core is still starting.");
    this.spare = undefined;
    if (this.keepsSpare) this.startSpare();
    for (const { operation, request } of this.additions) {
      const answer = instance.call(operation, request, true);
      if (!succeeded(answer)) throw new Error(answer);
    }
    return instance;
  }

  /** Forgets what the new file makes needless, so that a form that adds a file on each keystroke stays small. */
  private remember(operation: string, { json, columns }: Encoded, answer: string): void {
    const { id, incumbent, buildsOn } = (JSON.parse(answer) as { result: Partial<TariffInfo> }).result;
    const tariff = id === undefined ? undefined : { id, incumbent, buildsOn };
    const last = this.additions.findLastIndex(
      (old) => old.operation === operation && (tariff ? old.tariff?.id === id : old.request.json === json),
    );
    this.additions.push({ operation, tariff, request: { json, columns: columns.map((column) => column.slice()) } });
    if (last >= 0 && !this.builtOn(last)) this.additions.splice(last, 1);
  }

  private builtOn(index: number): boolean {
    const [old, ...later] = this.additions.slice(index).map(({ tariff }) => tariff);
    if (!old) return false;
    // Tariffs that come later may follow an incumbent whose replacement lacks the mark.
    if (old.incumbent && !later.at(-1)?.incumbent) return true;
    return later.some((tariff) => tariff?.buildsOn?.includes(old.id));
  }
}
