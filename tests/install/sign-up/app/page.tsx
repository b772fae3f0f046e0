import { total } from "../total";
import { ClientTotal } from "./client-total";
import { SignUp } from "./sign-up";

export const dynamic = "force-dynamic";

// @ts-expect-error: the types know that a tariff is named by a string.
void (<denkidai-quote tariff={1} />);

export default async function Page() {
  return (
    <main>
      <output id="server">{await total()}</output>
      <ClientTotal />
      <SignUp />
    </main>
  );
}
