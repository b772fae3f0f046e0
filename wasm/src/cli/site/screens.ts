/** The names that `screens` in config.json may hold. A test compares them with the site's own list. */
export const SCREENS = ["bill", "record", "scenarios", "usage", "adjustment", "own-plan", "tools", "solar", "prices"];
