// Each constant must get the same type from Knockout's declarations and from ours.
import * as ko from 'knockout'

declare const context: ko.BindingContext
declare const typedContext: ko.BindingContext<{ id: number }>
declare const allBindings: ko.AllBindings
declare const node: HTMLElement
declare const anything: any
declare const maybe: ko.MaybeObservable<string>
declare const maybeComputed: ko.MaybeComputed<number>
declare const maybeArray: ko.MaybeObservableArray<number>
declare const either: ko.Observable<string> | ko.Computed<string> | undefined
declare const readonly: ko.ReadonlyObservable<number>
declare const readonlyArray: ko.ReadonlyObservableArray<number>

class Person {
  name = ko.observable('Ada')
  born = new Date()
  tags = ko.observableArray([{ label: ko.observable('a') }])
  partner = ko.observable<{ age: ko.Observable<number> } | null>(null)
  upper = ko.pureComputed(() => this.name().toUpperCase())
  pair: [ko.Observable<number>, string] = [ko.observable(1), '']
  loose = ko.observable<any>()
  greet() {}
}
const plain = ko.toJS(new Person())

export const empty = ko.observable()
export const ofNull = ko.observable(null)
export const ofUndefined = ko.observable(undefined)
export const ofAny = ko.observable(anything)
export const typedEmpty = ko.observable<string>()
export const typedNull = ko.observable<string>(null)
export const flag = ko.observable(false)
export const written = flag(true)
export const extended = flag.extend({ rateLimit: { timeout: 1, method: 'notifyWhenChangesStop' }, notify: 'always' })
export const list = ko.observableArray([1])
export const emptyList = ko.observableArray()
export const listOfNothing = ko.observableArray([])
export const listWritten = list([2])
export const listCleared = list(null)
export const removed = list.remove(item => item > 1)
export const sorted = list.sort()
export const popped = list.pop()
export const sum = ko.computed(() => 1)
export const ofObservable = ko.computed(flag)
export const owned = ko.computed(function (this: Person) { return this.name() }, new Person())
export const ownedByOption = ko.computed({ owner: new Person(), read(this: Person) { return this.born } })
export const writable = ko.computed({ read: () => 1, write(value) { list([value]) } })
export const pure = ko.pureComputed(() => '')
export const pureWritable = ko.pureComputed({ read: () => '', write() {} })
export const deferred = ko.computed(() => 1, null, { deferEvaluation: true })
export const subscription = list.subscribe(changes => changes[0].status, null, 'arrayChange')
export const unwrapped = ko.unwrap(maybe)
export const unwrappedAny = ko.unwrap(anything)
export const unwrappedComputed = ko.unwrap(maybeComputed)
export const unwrappedSum = ko.unwrap(sum)
export const unwrappedList = ko.unwrap(list)
export const unwrappedArray = ko.unwrap(maybeArray)
export const unwrappedEither = ko.utils.unwrapObservable(either)
export const unwrappedReadonly = ko.unwrap(readonly)
export const unwrappedFlag = ko.unwrap(flag)
export const unwrappedWritable = ko.unwrap(writable)
export const peeked = ko.utils.peekObservable(maybe)
export const narrowed = ko.isObservable(maybe) ? maybe : [maybe]
export const narrowedAny = ko.isObservable(anything) ? anything : null
export const narrowedComputed = ko.isComputed(either) ? either : [either]
export const narrowedArray = ko.isObservableArray(maybeArray) ? maybeArray : [maybeArray]
export const narrowedWritable = ko.isWritableObservable(maybeComputed) ? maybeComputed : [maybeComputed]
export const narrowedSubscribable = ko.isSubscribable(maybeComputed) ? maybeComputed : [maybeComputed]
export const plainName = plain.name
export const plainDate = plain.born
export const plainTag = plain.tags[0].label
export const plainAge = plain.partner?.age
export const plainUpper = plain.upper
export const plainPair = plain.pair
export const plainLoose = plain.loose
export const plainMethod = plain.greet
export const plainAny = ko.toJS(anything)
export const plainList = ko.toJS(list)
export const plainReadonly = ko.toJS(readonly)
export const plainReadonlyList = ko.toJS(readonlyArray)
export const plainNested = ko.toJS(ko.observable(ko.observable(1)))
export const plainUnknown = ko.toJS(anything as unknown)
export const plainPattern = ko.toJS(/a/)
export const plainMap = ko.toJS(new Map<string, ko.Observable<number>>()).get('')
export const ignored = ko.ignoreDependencies(() => 1)
export const ignoredWith = ko.ignoreDependencies((a: number, b: string) => b + a, null, [1, ''])
export const promised = ko.when(flag)
export const data = ko.dataFor(node)
export const found = ko.contextFor(node)
export const child = context.createChildContext({ a: 1 })
export const childOfTyped = typedContext.createChildContext({ id: 1 }, { as: 'a' })
export const other = allBindings.get('a')
export const emitter = new ko.subscribable()
export const mapped = ko.utils.arrayMap(list(), String)
export const first = ko.utils.arrayFirst(anything, item => item.id)
export const merged = ko.utils.extend({ a: 1 }, { b: '' })
export const changes = ko.utils.compareArrays([1], [2], { sparse: true })
export const stored = ko.utils.domData.get(node, 'key')
export const parsed = ko.utils.parseJson('1')
export const flattened: ko.Flatten<number[]> = anything
export const notFlattened: ko.Flatten<readonly number[]> = anything
