import type { Description } from '../description.js'
import type { Booleanish, CommonAttributes, LiveAll, Numeric, Separator, Suggest, Writable } from './common.js'

type Texts<Names extends string> = Record<Names, string>
type Flags<Names extends string> = Record<Names, boolean>
type Numbers<Names extends string> = Record<Names, Numeric>
type Urls<Names extends string> = Record<Names, string | URL>

type Global = Texts<'accesskey' | 'is' | 'itemid' | 'itemprop' | 'itemref' | 'itemtype' | 'title'> &
  Flags<'inert' | 'itemscope' | 'keep-alive'> & {
    autocapitalize: 'off' | 'none' | 'on' | 'sentences' | 'words' | 'characters'
    autocorrect: boolean | 'on' | 'off'
    contenteditable: Booleanish | '' | 'plaintext-only'
    dir: 'ltr' | 'rtl' | 'auto'
    draggable: Booleanish
    enterkeyhint: 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send'
    hidden: boolean | '' | 'hidden' | 'until-found'
    /** When an island wakes. */
    island: 'load' | 'idle' | 'visible' | 'interaction' | `media:${string}`
    inputmode: 'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url'
    popover: boolean | '' | 'auto' | 'hint' | 'manual'
    spellcheck: Booleanish
    translate: boolean | 'yes' | 'no'
    writingsuggestions: Booleanish
  }

type Target = Suggest<'_self' | '_blank' | '_parent' | '_top'>
type Method = 'get' | 'post' | 'dialog' | 'GET' | 'POST'
type Encoding = 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain'
type Size = Record<'width' | 'height', number | string>
type Referred = { referrerpolicy: ReferrerPolicy }
type CrossOrigin = { crossorigin: boolean | '' | 'anonymous' | 'use-credentials' }
type Fetched = Referred & CrossOrigin & { fetchpriority: 'high' | 'low' | 'auto' }
type Lazy = { loading: 'eager' | 'lazy' }
type Link = Urls<'href'> & Texts<'hreflang' | 'ping' | 'rel' | 'type'> & Referred & {
  download: string | boolean
  target: Target
}
type Edit = Urls<'cite'> & Texts<'datetime'>
type Cell = Numbers<'colspan' | 'rowspan' | 'colSpan' | 'rowSpan'> & Texts<'headers'>
type Control = Texts<'form' | 'name'> & Flags<'disabled'>
type Valued = { value: string | number }
/** What an option may stand for. */
type Choice = string | number | true | object
type Submitter = Urls<'formaction'> & Flags<'formnovalidate'> & Texts<'popovertarget'> & {
  formenctype: Encoding
  formmethod: Method
  formtarget: Target
  popovertargetaction: 'hide' | 'show' | 'toggle'
}
type TextEntry = Control & Valued & Texts<'autocomplete' | 'defaultValue' | 'dirname' | 'placeholder'> &
  Numbers<'maxlength' | 'minlength' | 'maxLength' | 'minLength'> & Flags<'readonly' | 'readOnly' | 'required'>
type Media = Urls<'src'> & CrossOrigin & Texts<'controlslist'> & Record<'currentTime' | 'playbackRate' | 'volume', number> &
  Flags<'autoplay' | 'controls' | 'disableremoteplayback' | 'loop' | 'muted'> & {
    preload: '' | 'none' | 'metadata' | 'auto'
    srcObject: MediaProvider
  }

type InputType =
  | 'button' | 'checkbox' | 'color' | 'date' | 'datetime-local' | 'email' | 'file' | 'hidden' | 'image' | 'month'
  | 'number' | 'password' | 'radio' | 'range' | 'reset' | 'search' | 'submit' | 'tel' | 'text' | 'time' | 'url' | 'week'

interface ByTag {
  a: Link
  area: Link & Texts<'alt' | 'coords'> & { shape: 'rect' | 'circle' | 'poly' | 'default' }
  audio: Media
  base: Urls<'href'> & { target: Target }
  blockquote: Urls<'cite'>
  button: Control & Submitter & Valued & Texts<'command' | 'commandfor'> & { type: 'submit' | 'reset' | 'button' }
  canvas: Size
  col: Numbers<'span'>
  colgroup: Numbers<'span'>
  data: Valued
  del: Edit
  details: Flags<'open'> & Texts<'name'>
  dialog: Flags<'open'> & { closedby: 'any' | 'closerequest' | 'none' }
  embed: Size & Urls<'src'> & Texts<'type'>
  fieldset: Control
  form: Urls<'action'> & Texts<'accept-charset' | 'name' | 'rel'> & Flags<'novalidate'> & {
    autocomplete: 'on' | 'off'
    enctype: Encoding
    method: Method
    target: Target
  }
  html: Texts<'xmlns'>
  iframe: Size & Lazy & Referred & Urls<'src'> & Texts<'allow' | 'name'> & Flags<'allowfullscreen'> & {
    sandbox: string | boolean
    /** Takes `unsafeHTML(markup)`. */
    srcdoc: Description
  }
  img: Size & Lazy & Fetched & Urls<'src'> & Texts<'alt' | 'sizes' | 'srcset' | 'usemap'> & Flags<'ismap'> & {
    decoding: 'sync' | 'async' | 'auto'
  }
  input: TextEntry & Submitter & Size & Urls<'src'> & Texts<'accept' | 'alt' | 'list' | 'pattern'> & Numbers<'size'> &
    Record<'max' | 'min' | 'step', number | string> &
    Flags<'checked' | 'defaultChecked' | 'indeterminate' | 'multiple'> & {
      capture: boolean | 'user' | 'environment'
      type: InputType
    }
  ins: Edit
  label: Texts<'for'>
  li: Numbers<'value'>
  link: Fetched & Urls<'href'> & Flags<'disabled'> &
    Texts<'as' | 'blocking' | 'color' | 'hreflang' | 'imagesizes' | 'imagesrcset' | 'integrity' | 'media' | 'rel' | 'sizes' | 'type'>
  map: Texts<'name'>
  meta: Texts<'charset' | 'content' | 'http-equiv' | 'media' | 'name' | 'property'>
  meter: Numbers<'high' | 'low' | 'max' | 'min' | 'optimum' | 'value'>
  object: Size & Urls<'data'> & Texts<'form' | 'name' | 'type'>
  ol: Flags<'reversed'> & Numbers<'start'> & { type: '1' | 'a' | 'A' | 'i' | 'I' }
  optgroup: Flags<'disabled'> & Texts<'label'>
  option: Flags<'disabled' | 'selected'> & Texts<'label'> & { value: Choice }
  output: Valued & Texts<'for' | 'form' | 'name'>
  progress: Numbers<'max' | 'value'>
  q: Urls<'cite'>
  script: Fetched & Urls<'src'> & Flags<'async' | 'defer' | 'nomodule'> & Texts<'blocking' | 'integrity' | 'type'>
  select: Control & Texts<'autocomplete'> & Flags<'multiple' | 'required'> & Numbers<'size'> & {
    value: Choice
    selectedIndex: number
  }
  slot: Texts<'name'>
  source: Size & Urls<'src'> & Texts<'media' | 'sizes' | 'srcset' | 'type'>
  style: Texts<'blocking' | 'media'>
  td: Cell
  template: Flags<'shadowrootclonable' | 'shadowrootdelegatesfocus' | 'shadowrootserializable'> & {
    shadowrootmode: ShadowRootMode
  }
  textarea: TextEntry & Numbers<'cols' | 'rows'> & { wrap: 'hard' | 'soft' | 'off' }
  th: Cell & Texts<'abbr'> & { scope: 'row' | 'col' | 'rowgroup' | 'colgroup' }
  time: Texts<'datetime'>
  track: Urls<'src'> & Flags<'default'> & Texts<'label' | 'srclang'> & { kind: TextTrackKind }
  video: Media & Size & Urls<'poster'> & Flags<'disablepictureinpicture' | 'playsinline'>
}

interface BindingsByTag {
  input: {
    value: Writable<string | number | null | undefined>
    checked: Writable<boolean | null | undefined>
    group: Writable<unknown>
  }
  select: { value: Writable<Choice | boolean | null | undefined> }
  textarea: { value: Writable<string | null | undefined> }
}

type Bound<Models> = { [Name in keyof Models & string as `bind${Separator}${Name}`]?: Models[Name] }

export type GlobalAttributes<Element> = CommonAttributes<Element> & LiveAll<Global>

export type HTMLElements = {
  [Tag in Exclude<keyof HTMLElementTagNameMap, `${string}-${string}`>]: GlobalAttributes<HTMLElementTagNameMap[Tag]> &
    (Tag extends keyof ByTag ? LiveAll<ByTag[Tag]> : unknown) &
    (Tag extends keyof BindingsByTag ? Bound<BindingsByTag[Tag]> : unknown)
}
