const NUMBER = String.raw`([-+]?[\d.]+(?:e[-+]?\d+)?)`;
const WKT = new RegExp(
  String.raw`^(?:SRID=\d+;)?POINT ?(?:ZM?|M)? ?\( *${NUMBER} +${NUMBER}(?: +[-+\d.e]+){0,2} *\)$`,
  'i',
);
const PAIR = /^[([]? *([-+]?\d+\.\d+|[^,]+°[^,]*), *([-+]?\d+\.\d+|[^,]+°[^,)\]]*) *[)\]]?$/;

export const isWkt = (cell: string): boolean => WKT.test(cell);

/** The two coordinates of a place in one cell, in their order: "POINT (9.9 51.5)" or "51.5, 9.9". */
export const halvesOf = (cell: string): string[] | undefined => (WKT.exec(cell) ?? PAIR.exec(cell))?.slice(1, 3);
