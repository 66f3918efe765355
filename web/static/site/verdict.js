// The verdict shown while a figure is typed. The limits are the server's, which judges the entry again.
const ROUNDING = 1e-9;

export function readNumber(typed) {
  const text = typed.trim().replace("−", "-").replace(",", ".");
  return /^[+-]?(\d+\.?\d*|\.\d+)$/.test(text) ? Number(text) : null;
}

export function showNumber(value) {
  return value.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 2 }).replace("-", "−");
}

export function limitsAt({ limits, per_mm }, height) {
  if (!limits || !per_mm) return limits;
  return height > 0 ? [Math.max(limits[0], -per_mm * height), Math.min(limits[1], per_mm * height)] : null;
}

export function showLimits([lower, upper]) {
  return lower === -upper ? `±${showNumber(upper)}` : `${showNumber(lower)} / +${showNumber(upper)}`;
}

export function judge(deviation, limits) {
  if (!limits) return { status: "unverified" };
  const limit = Math.abs(limits[deviation < 0 ? 0 : 1]);
  const excess = Math.abs(deviation) - limit;
  return { status: excess > ROUNDING * limit ? "fail" : "pass", excess };
}

export function worst(statuses) {
  return ["fail", "unverified", "pass"].find((status) => statuses.includes(status));
}
