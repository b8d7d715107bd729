/** A canvas cannot use the theme's variables, so their values are read out. */
export function themeColour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name);
}
