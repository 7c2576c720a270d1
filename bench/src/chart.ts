import type { Times } from "./measure/race.js";
import { whole } from "./report.js";

const [WIDTH, LABELS, BARS, ROW] = [760, 250, 440, 22];

/** A panel of bars for each title, all on one scale. Ours are the names that start with "tostringer". */
export function chart(panels: Record<string, Times>): string {
  const longest = Math.max(...Object.values(panels).flatMap((times) => Object.values(times)));
  const parts: string[] = [];
  let y = 0;
  for (const [title, times] of Object.entries(panels)) {
    parts.push(`<text x="12" y="${(y += ROW * 1.5)}" font-weight="bold">${title}</text>`);
    for (const [name, time] of Object.entries(times).sort((a, b) => a[1] - b[1])) {
      const width = Math.round((time / longest) * BARS);
      const fill = name.startsWith("tostringer") ? "#0969da" : "#afb8c1";
      parts.push(
        `<text x="${LABELS - 8}" y="${(y += ROW)}" text-anchor="end">${name}</text>`,
        `<rect x="${LABELS}" y="${y - 13}" width="${width}" height="16" fill="${fill}"/>`,
        `<text x="${LABELS + width + 6}" y="${y}">${whole(time)}</text>`,
      );
    }
  }
  const head = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + ROW}" font-family="sans-serif" font-size="13">`;
  return [head, '<rect width="100%" height="100%" fill="#fff"/>', ...parts, "</svg>\n"].join("\n");
}
