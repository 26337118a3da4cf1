// SVG and MathML. Their attributes are all text or numbers, and nearly all of SVG's apply to many elements.
import type { CommonAttributes, LiveAll } from './common.js'

type Geometry =
  | 'cx' | 'cy' | 'd' | 'dx' | 'dy' | 'fr' | 'fx' | 'fy' | 'height' | 'pathLength' | 'points' | 'r' | 'rotate' | 'rx'
  | 'ry' | 'transform' | 'width' | 'x' | 'x1' | 'x2' | 'y' | 'y1' | 'y2' | 'z'

type Structure =
  | 'crossorigin' | 'href' | 'media' | 'preserveAspectRatio' | 'requiredExtensions' | 'systemLanguage' | 'target'
  | 'type' | 'version' | 'viewBox' | 'xlink:href' | 'xml:lang' | 'xml:space' | 'xmlns' | 'xmlns:xlink' | 'focusable'

type Presentation =
  | 'color' | 'cursor' | 'direction' | 'display' | 'fill' | 'filter' | 'mask' | 'opacity' | 'overflow' | 'stroke'
  | 'visibility' | 'alignment-baseline' | 'baseline-shift' | 'dominant-baseline' | 'letter-spacing' | 'lighting-color'
  | 'paint-order' | 'pointer-events' | 'transform-origin' | 'unicode-bidi' | 'vector-effect' | 'word-spacing'
  | 'writing-mode' | `clip-${'path' | 'rule'}` | `color-interpolation${'' | '-filters'}` | `fill-${'opacity' | 'rule'}`
  | `${'flood' | 'stop'}-${'color' | 'opacity'}` | `font-${'family' | 'size' | 'stretch' | 'style' | 'variant' | 'weight'}`
  | `${'image' | 'shape' | 'text'}-rendering` | `marker-${'end' | 'mid' | 'start'}` | `text-${'anchor' | 'decoration'}`
  | `stroke-${'dasharray' | 'dashoffset' | 'linecap' | 'linejoin' | 'miterlimit' | 'opacity' | 'width'}`

type Paint =
  | `${'clipPath' | 'filter' | 'gradient' | 'marker' | 'mask' | 'maskContent' | 'pattern' | 'patternContent' | 'primitive'}Units`
  | `${'gradient' | 'pattern'}Transform` | `marker${'Height' | 'Width'}` | `ref${'X' | 'Y'}`
  | 'offset' | 'orient' | 'spreadMethod'

type Text = 'lengthAdjust' | 'method' | 'side' | 'spacing' | 'startOffset' | 'textLength'

type Animation =
  | 'accumulate' | 'additive' | 'attributeName' | 'begin' | 'by' | 'calcMode' | 'dur' | 'end' | 'from' | 'max' | 'min'
  | 'path' | 'restart' | 'to' | 'values' | `key${'Points' | 'Splines' | 'Times'}` | `repeat${'Count' | 'Dur'}`

type Filter =
  | 'amplitude' | 'azimuth' | 'baseFrequency' | 'bias' | 'diffuseConstant' | 'divisor' | 'edgeMode' | 'elevation'
  | 'exponent' | 'in' | 'in2' | 'intercept' | 'kernelMatrix' | 'kernelUnitLength' | 'limitingConeAngle' | 'mode'
  | 'numOctaves' | 'operator' | 'order' | 'preserveAlpha' | 'radius' | 'result' | 'scale' | 'seed' | 'slope'
  | 'specularConstant' | 'specularExponent' | 'stdDeviation' | 'stitchTiles' | 'surfaceScale' | 'tableValues'
  | `k${1 | 2 | 3 | 4}` | `pointsAt${'X' | 'Y' | 'Z'}` | `target${'X' | 'Y'}` | `${'x' | 'y'}ChannelSelector`

type MathML =
  | 'accent' | 'accentunder' | 'columnspan' | 'depth' | 'dir' | 'display' | 'displaystyle' | 'encoding' | 'fence' | 'form'
  | 'height' | 'largeop' | 'linethickness' | 'lspace' | 'maxsize' | 'minsize' | 'movablelimits' | 'rowspan' | 'rspace'
  | 'scriptlevel' | 'separator' | 'stretchy' | 'symmetric' | 'voffset' | 'width' | 'xmlns'
  | `math${'background' | 'color' | 'size' | 'variant'}`

type Values<Names extends string> = LiveAll<Record<Names, string | number>>

export type SVGAttributes = Values<Geometry | Structure | Presentation | Paint | Text | Animation | Filter>

/** `a`, `script`, `style` and `title` are typed as HTML's. */
export type SVGElements = {
  [Tag in Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>]: CommonAttributes<SVGElementTagNameMap[Tag]> &
    SVGAttributes
}

export type MathMLElements = {
  [Tag in Exclude<keyof MathMLElementTagNameMap, keyof HTMLElementTagNameMap | `${string}-${string}`>]:
    CommonAttributes<MathMLElement> & Values<MathML>
}
