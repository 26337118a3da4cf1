/** Units that measure the same thing, each with its size. One in lower case stands for any case. */
type Family = Map<string, number>

const MAGNITUDES = {
  'k thousand': 1e3, lakh: 1e5, 'm mn MM mio million': 1e6, crore: 1e7, 'b bn mrd billion': 1e9, 't tn trillion': 1e12,
  '千 천': 1e3, '万 萬 만': 1e4, '億 亿 억': 1e8, '兆 조': 1e12,
}

/** Takes each size's names with spaces between them, and a unit that has all the metric prefixes. */
function family(sizes: Record<string, number>, metricBase?: string): Family {
  const prefixes = { p: 1e-12, n: 1e-9, u: 1e-6, μ: 1e-6, m: 1e-3, c: 0.01, d: 0.1, '': 1, h: 100, k: 1e3, K: 1e3 }
  const metric = Object.entries(metricBase ? { ...prefixes, M: 1e6, G: 1e9, T: 1e12 } : {})
  return new Map([
    ...metric.map(([prefix, size]) => [prefix + metricBase, size] as const),
    ...Object.entries(sizes).flatMap(([names, size]) => names.split(' ').map((name) => [name, size] as const)),
  ])
}

/** Where two fit a column as well, the earlier is taken. */
function listFamilies(): Family[] {
  return [
    // As a file manager writes them, in which 1,010 KB is less than 1 MB.
    family({ 'B byte': 1, KB: 2 ** 10, MB: 2 ** 20, GB: 2 ** 30, TB: 2 ** 40, PB: 2 ** 50 }),
    family(MAGNITUDES),
    family({
      'm meter metre': 1, km: 1e3, cm: 0.01, mm: 1e-3, 'in inch inches "': 0.0254, "ft foot feet '": 0.3048,
      'yd yard': 0.9144, 'mi mile': 1609.344,
    }, 'm'),
    family({ gram: 1, kilogram: 1e3, mcg: 1e-6, 't tonne': 1e6, 'oz ounce': 28.3495, 'lb pound': 453.592 }, 'g'),
    family({
      'sec second': 1, 'm min minute': 60, 'h hr hour': 3600, 'd day': 86_400, 'w wk week': 604_800,
      'mo month': 2_629_800, 'y yr year': 31_557_600,
    }, 's'),
    family({ 'liter litre': 1, 'gal gallon': 3.78541, m3: 1e3 }, 'l'),
    family({ mm2: 1e-6, cm2: 1e-4, m2: 1, ha: 1e4, km2: 1e6, ft2: 0.092903, acre: 4046.86 }),
    family({
      'b byte': 1, 'k kb': 1e3, 'm mb': 1e6, 'g gb': 1e9, 't tb': 1e12, pb: 1e15,
      'ki kib': 2 ** 10, 'mi mib': 2 ** 20, 'gi gib': 2 ** 30, 'ti tib': 2 ** 40, pib: 2 ** 50,
    }),
    family({ '%': 1, '‰': 0.1, bp: 0.01 }),
    ...'bit bps Hz W Wh V A Ah Ω F J N Pa'.split(' ').map((base) => family({}, base)),
  ]
}

let families: Family[] | undefined

function sizeIn(units: Family, written: string): number | undefined {
  // "MB/s", "hrs.", "k+" and "days ago" are sized as "MB", "hr", "k" and "day" are.
  const unit = written.replace(/ ?\/.*|[.+]$|\.? ago$/, '')
  const lower = unit.toLowerCase()
  return units.get(unit) ?? units.get(lower) ?? units.get(lower.replace(/s$/, ''))
}

/** The sizes of a column's units, if most of them measure one thing. In money, "m" can only be a million. */
export function sizesOf(units: string[], isMoney: boolean): Map<string, number> {
  families ??= listFamilies()
  let best = new Map<string, number>()
  for (const candidate of isMoney ? [family(MAGNITUDES)] : families) {
    const known = units.filter((unit) => sizeIn(candidate, unit))
    if (known.length > Math.max(best.size, units.length / 2)) {
      best = new Map(known.map((unit) => [unit, sizeIn(candidate, unit)!]))
    }
  }
  return best
}
