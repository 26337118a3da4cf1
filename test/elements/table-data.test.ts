import { expect } from 'chai'
import fc from 'fast-check'
import { recordWarnings } from '../support/dom.js'
import { shown, table } from './table-support.js'

function sorted(values, sortDirection = 'ascending') {
  const element = table({ columns: ['v'], rows: values.map((v, id) => ({ id, v })), sortBy: 'v', sortDirection })
  const texts = shown(element)
  element.remove()
  return texts
}

/** Each list is in ascending order. */
const COLUMNS = {
  dollars: ['-$1,300.00', '$-90', '$.50', '$85.50', '$950.00', '$1,200.00', 'US$ 1,000,000'],
  'euros with a decimal comma': ['−1.300,00 €', '9,5 €', '12,- €', '950 €', '1.200 €', '1.200,50 €'],
  'money with only points': ['85 €', '950 €', '1.200 €'],
  'currency codes': ['EUR 9.50', '85 GBP', '90 SEK', '95 NOK', 'CHF 1’200.50', 'kr 2 000', 'Rs. 3,000', 'R$ 4000'],
  "accountants' signs": ['($1,200.00)', '$(950.00)', '(85.50)', '12.00-', '–3', '0', '+4', '1,000'],
  spaces: ['999,5', '1 200,25', '12\u00a0000', '1\u202f000\u202f000'],
  'the Indian way': ['₹99,999', '₹1,00,000', '₹12,34,567.50', '₹1,00,00,000'],
  'commas that the column shows to be decimal': ['0,5', '1,250', '1,3', '2'],
  'commas that nothing shows to be': ['2', '950', '1,250'],
  'points that nothing shows to be grouping': ['1.250', '2', '950'],
  percentages: ['-12.5%', '(3%)', '<0.1%', '5‰', '1.25 %', '1.5%', '100%'],
  sizes: ['512 B', '900 KB', '1,010 KB', '1 MB', '1.25 MB', '1.5 MB', '3 GB'],
  'sizes from du': ['512B', '4.0K', '1.2M', '3G'],
  masses: ['500 mg', '950 g', '1 kg', '3 lbs', '1.5 kg', '1 t'],
  lengths: ['9 mm', '1 in', '3 cm', '2 m', '1.2 km', '1 mi'],
  durations: ['900 ms', '45s', '2 min', '45m', '1h 5m', '1h 30m', '2 hours', '1 day'],
  magnitudes: ['$950', '$1.2k', '$900,000', '$5m', '$1.5B'],
  counts: ['999', '1.2K', '3M', '2B'],
  temperatures: ['-10 °C', '-2.5 °C', '3℃', '21.25 °C', '21.5 °C'],
  areas: ['9.25 m²', '9.5 m²', '1,200 m²', '1 km²'],
  exponents: ['-1e3', '2.5E-7', '0.1', '1.2×10^2', '1e3', '9e400', '1e401'],
  'other digits': ['-٢', '٣٫٥', '９', '१०', '١٬٢٠٠'],
  'more digits than a double holds': [
    '-9007199254740993', '-9007199254740992', '0.1', '0.10000000000000000001', '9007199254740992',
    '9,007,199,254,740,993', '123456789012345678901234567890', '123456789012345678901234567891',
  ],
  'numbers, bigints and text': [-1, '2.5', 9007199254740992, 9007199254740993n, '9007199254740994'],
  versions: ['1.2', '1.2.3', '1.9', '1.10', '1.10.1', '2'],
  'versions like dates': ['1.2.10', '1.10.11', '2.1.10'],
  'IP addresses': ['9.1.1.1', '10.0.0.2', '10.0.0.10', '192.168.1.1', '192.168.100.200'],
  headings: ['1.2 Setup', '1.9 Usage', '1.10 Limits'],
  streets: ['2 Oak Lane', '10 Main St', '12 5th Ave', '221B Baker St'],
  seats: ['3A', '3B', '3K', '12A', '12C', '12D'],
  'part numbers': ['A1', 'ABC-2', 'ABC-10', 'R2', 'Z3'],
  'titles with months': ['Budget May 2024', 'Report April 2023'],
  'ISO dates': ['2023-12', '2024-2-9', '2024/03/05', '2024-03-05T09:00', '2024年11月2日'],
  instants: ['2024-03-05T10:00+05:30', '2024-03-05T06:00:00.25Z', '2024-03-05T06:00:00.5Z', '2024-03-04 23:00 -0800'],
  'named months': ['Dec 31, 1999', 'March 2023', '2nd of April 2023', '05-Jan-24', 'Feb-24', 'Monday, Sept. 2, 2024'],
  'dates from servers': [
    'Tue, 05 Mar 2024 09:00:00 GMT', 'Tue Mar 05 2024 11:00:00 GMT+0100 (CET)', 'Mar 5, 2024 6am EST',
  ],
  'days without a year': ['Jan 9', 'Feb 2', 'Apr 1'],
  'day first': ['31/12/2023', '02/01/2024', '01/02/2024 9:00', '01/02/2024 10:00'],
  'month first': ['12/31/99', '1/2/24', '2/1/24 11:00 AM', '2/1/24 1:00 PM'],
  'dates with points': ['31.12.2023', '2.1.2024', '01.02.24'],
  'months and years': ['12/2023', '01/2024'],
  'times of day with and without seconds': ['09:00', '09:00:30', '10:15'],
  'lengths of tracks': ['0:45', '9:59', '10:02', '1:02:03'],
  'lap times': ['-0:30', '01:02.25', '01:02.5', '59:59', '01:00:00', '100:00:00'],
  fractions: ['1/16"', '1/4"', '⅓"', '0.4"', '1/2"', '1"', '1¼"', '1 1/2"', '1-3/4"', '2"'],
  'days that look like fractions': ['1/2', '1/4', '1/15', '3/4'],
  'prices without cents': ['85,-', '950,-', '1.200,-'],
  ranges: ['1-5', '1-10', '11–50', '201 to 1,000', '1,001-5,000', '10,000+'],
  'ranges of money': ['$900-1.2k', '$1,500 - $2,000', '$50-80k', '$90k–$1.2M', '$1M+'],
  'telephone numbers': ['212-555-0100', '555-0100', '555-0199', '646-555-0100'],
  myriads: ['9,000円', '1万円', '1.5万円', '1億円'],
  'arrows for signs': ['▼ 5.5%', '▼ 5.25%', '0%', '▲ 1.25%', '▲ 1.5%'],
  ages: ['5 minutes ago', '2 hours ago', '1 day ago', '3 weeks ago'],
  quarters: ['Q4 2023', "Q1 '24", 'Q2 2024'],
  questions: ['Q1-10', 'Q1-11', 'Q2-10'],
  months: ['January', 'Feb', 'April', 'Sept.', 'December'],
  'names, of which some are months': ['April', 'Bob', 'June', 'May'],
  'dates with a dash before the time': ['31/12/2023 - 09:00', '01/01/2024 - 08:00', '01/01/2024 - 10:00'],
  periods: ['Dec 30 – Jan 2, 2024', 'Jan 1, 2024 to Jan 9, 2024', 'Mar 5, 2024 – Mar 9, 2024', 'Apr 1–Apr 3, 2024'],
  'periods without a year': ['Mar 5 - Mar 29', 'Apr 1 - Apr 3'],
  'times of day': ['12:30 AM', '9:05 am', '12:00 PM', '1:15 p.m.'],
}

describe('elko-table, sorting', () => {
  for (const [name, values] of Object.entries(COLUMNS)) {
    it(`orders ${name}`, () => {
      const warnings = recordWarnings()
      const texts = values.map(String)
      expect(sorted([...values].reverse())).to.eql(texts)
      expect(sorted(values, 'descending')).to.eql(texts.reverse())
      expect(warnings).to.eql([])
    })
  }

  it('puts strays and then blanks after the numbers or dates, in both directions', () => {
    const values = ['n/a', '$1,200', ' ', '$85', null, 'n/a', 'n/a']
    expect(sorted(values)).to.eql(['$85', '$1,200', 'n/a', 'n/a', 'n/a', ' ', ''])
    expect(sorted(values, 'descending')).to.eql(['$1,200', '$85', 'n/a', 'n/a', 'n/a', ' ', ''])
    expect(sorted(['TBD', 'Apr 1, 2024', 'Jan 1, 2025'], 'descending')).to.eql(['Jan 1, 2025', 'Apr 1, 2024', 'TBD'])
    expect(sorted(['1984', 'Emma', '', 'Ulysses'], 'descending')).to.eql(['Ulysses', 'Emma', '1984', ''])
  })

  it('keeps the order of equal numbers', () => {
    expect(sorted(['1100 g', '1.1 kg', '1 kg', '1,100 g'])).to.eql(['1 kg', '1100 g', '1.1 kg', '1,100 g'])
  })

  it('orders what Intl.NumberFormat writes as the numbers themselves', () => {
    const locales = ['en-US', 'en-IN', 'de', 'de-CH', 'fr', 'nl', 'sv', 'pt-BR', 'pl-PL', 'ar-EG', 'fa', 'he']
    const money = (currency, currencySign) => ({ style: 'currency', currency, currencySign })
    const styles = [{ minimumFractionDigits: 2 }, money('EUR', 'standard'), money('USD', 'accounting')]
    const cents = fc.uniqueArray(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 2, maxLength: 8 })
    fc.assert(fc.property(fc.constantFrom(...locales), fc.constantFrom(...styles), cents, (locale, style, values) => {
      const write = (value) => new Intl.NumberFormat(locale, style).format(value / 100)
      expect(sorted(values.map(write))).to.eql([...values].sort((a, b) => a - b).map(write))
    }), { seed: 21, numRuns: 150 })
  })

  it('orders what Intl.DateTimeFormat writes as the dates themselves', () => {
    const locales = ['en-US', 'en-GB', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'pl', 'ru', 'ja', 'ko']
    const days = fc.uniqueArray(fc.integer({ min: 0, max: 900 }), { minLength: 2, maxLength: 8 })
    const styles = fc.constantFrom('medium', 'long')
    fc.assert(fc.property(fc.constantFrom(...locales), styles, days, (locale, dateStyle, some) => {
      // One date that shows which number is the day.
      const values = [...some, -1]
      const write = (day) => new Intl.DateTimeFormat(locale, { dateStyle }).format(new Date(2023, 0, 1 + day))
      expect(sorted(values.map(write))).to.eql(values.sort((a, b) => a - b).map(write))
    }), { seed: 21, numRuns: 100 })
  })

  for (const values of [['03/04/2024', '01/02/2025'], ['13/01/2024', '01/14/2024'], ['24-03-05', '23-12-06']]) {
    it(`warns once that ${values.join(' and ')} need compare`, () => {
      const warnings = recordWarnings()
      const element = table({ rows: values.map((due) => ({ due })), sortBy: 'due' })
      element.sortDirection = 'descending'
      expect(warnings).to.have.length(1)
      expect(warnings[0]).to.include('"due"').and.include('compare')
    })
  }
})

describe('elko-table, filtering', () => {
  const FOUND = {
    strasse: 'Straße', STRAßE: 'Strasse', office: 'Oﬃce', aero: 'Ærø', oeuvre: 'Œuvre', thor: 'Þór', dorde: 'Đorđe',
    diyarbakir: 'Diyarbakır', istanbul: 'İSTANBUL', muller: 'Müller', mueller: 'Müller', "o'brien": 'O’Brien',
    'o’neil': "O'Neil", '"yes"': '„Yes“', '1990-95': '1990–95', 'a--b': 'a—b', '-5': '−5', cooperate: 'co\u00adoperate',
    'wait...': 'Wait…', abc12: 'ＡＢＣ１２', '1/2': '½', m2: 'm²', '3x4': '3×4', hawaii: 'Hawaiʻi', 123: '١٢٣',
    οδοσ: 'ΟΔΟΣ', שלום: 'שָׁלוֹם', ガス: 'ｶﾞｽ', 'new\u00a0york': 'New\u2009York', ab: 'a\u200bb',
    obrien: 'O’Brien', $1200: '$1,200.00', '1200,5': '1\u202f200,5', 1234567: '12,34,567', '+/-2': '±2', '5um': '5µm',
    'c++': 'C++', '[a]\\b': '[a]\\b',
  }

  it('finds what a typesetter wrote by what a visitor types', () => {
    for (const [filter, name] of Object.entries(FOUND)) {
      expect(shown(table({ rows: [{ name: 'Zzz' }, { name }], filter })), filter).to.eql([name])
    }
  })

  it('keeps apart what are different letters', () => {
    for (const [filter, name] of Object.entries({ mueller: 'Muller', カス: 'ガス', कल: 'कुल', 하: '한', 1250: '12.50' })) {
      expect(shown(table({ rows: [{ name }], filter })), filter).to.eql([])
    }
  })
})

describe('elko-table, with paths as keys', () => {
  const rows = [
    { user: { id: 7, name: 'Zoë', tags: ['x'] } },
    { user: { id: 8, name: 'Unseen' }, 'user.name': 'Adam' },
    { user: null },
  ]

  it('shows, sorts, filters and selects by them, and prefers a member of that very name', () => {
    const columns = ['user.name', { key: 'user.tags[0]', format: (tag) => tag && `#${tag}` }]
    const element = table({ rows, columns, rowKey: 'user.id', sortBy: 'user.name' })
    expect([shown(element), shown(element, 1)]).to.eql([['Adam', 'Zoë', ''], ['', '#x', '']])
    element.filter = 'zoe'
    element.selectAll()
    expect(element.selected).to.eql([7])
  })
})
