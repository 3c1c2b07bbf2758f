// Points from pasted text, and a drawing as SVG.

const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/**
 * One x and y a line, or a list of pairs in brackets. The first line may be a header.
 * @param {string} text
 */
export function parsePoints(text) {
  const lines = text.split(/\r\n?|\n/).flatMap((line, index) =>
    line.split(/[)\]}]\s*,?\s*[([{]/).map((row) => ({
      number: index + 1,
      row: row.replace(/[()[\]{}"]/g, " ").replace(/^[\s,]+|[\s,;]+$/g, ""),
    })),
  );
  const rows = lines.filter(({ row }) => row && !row.startsWith("#"));
  const points = rows.slice(rows.length && !/\d/.test(rows[0].row) ? 1 : 0).map(({ number, row }) => {
    const apart = row.replace(/[−–]/g, "-").split(/\s*;\s*|\s*,\s+|\s+,?/);
    // Only where something else parts the two numbers is a comma a decimal mark.
    const fields =
      apart.length === 2
        ? apart.map((field) => field.replace(",", "."))
        : apart.flatMap((field) => field.split(","));
    if (
      fields.length !== 2 ||
      !fields.every((field) => NUMBER.test(field) && Math.abs(Number(field)) <= 1e100)
    ) {
      throw new Error(`Line ${number}, “${row.slice(0, 40)}”, is not two numbers. Give one x and y a line.`);
    }
    return { x: Number(fields[0]), y: Number(fields[1]) };
  });
  if (points.length < 2) throw new Error("Give at least two points, one x and y a line.");
  return points;
}

/**
 * In the drawing's own units.
 * @param {{ colour: string, paths: Float64Array[] }[]} layers
 */
export function toSvg(layers) {
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  const trace = (/** @type {Float64Array} */ beziers) => {
    const values = Array.from(beziers, (value, index) => (index % 2 ? -value : value));
    values.forEach(
      (value, index) =>
        ([low[index % 2], high[index % 2]] = [
          Math.min(low[index % 2], value),
          Math.max(high[index % 2], value),
        ]),
    );
    const isClosed = values[0] === values.at(-2) && values[1] === values.at(-1);
    return `M${values[0]} ${values[1]}C${values.filter((_, index) => index % 8 > 1).join(" ")}${isClosed ? "Z" : ""}`;
  };
  const paths = layers.flatMap(({ colour, paths }) =>
    paths.map((beziers) => `<path stroke="${colour}" d="${trace(beziers)}"/>\n`),
  );
  const margin = 0.02 * Math.max(high[0] - low[0], high[1] - low[1]);
  const box = [
    low[0] - margin,
    low[1] - margin,
    high[0] - low[0] + 2 * margin,
    high[1] - low[1] + 2 * margin,
  ].join(" ");
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}" fill="none" stroke-width="${margin / 8}">\n${paths.join("")}</svg>\n`;
}
