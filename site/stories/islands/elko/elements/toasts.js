import{event as e,command as t,s as o,o as a,n,css as i,onDispose as r,observableArray as s,pureComputed as l,observable as c,a as d,each as m,defineElement as p}from"../elko.js";import{t as u}from"./shared/theme.js";import{I as f}from"./shared/icon.js";import{i as b,a as g,d as h}from"./shared/input.js";const v={duration:n(5e3),max:n(5),placement:a(["top-start","top","top-end","bottom-start","bottom","bottom-end"],"bottom-end"),label:o("Notifications"),dismissLabel:o("Dismiss"),show:t(),dismiss:t(),clear:t(),dismissed:e()},y=i`
  :host { display: contents }
  section {
    position: fixed; z-index: 1000; inset-inline: 0; display: flex; flex-direction: column-reverse;
    width: min(26em, 100%); max-height: 100%; margin-inline: auto; padding: 1em; overflow: auto; pointer-events: none;
  }
  [data-placement^=top] { top: env(safe-area-inset-top, 0) }
  [data-placement^=bottom] { bottom: env(safe-area-inset-bottom, 0) }
  [data-placement$=start] { margin-inline-start: 0 }
  [data-placement$=end] { margin-inline-end: 0 }
  .stack { display: grid; gap: 0.5em; pointer-events: auto }
  .toast {
    display: flex; align-items: start; gap: 0.65em; padding-block: 0.5em; padding-inline: 0.9em 0.5em;
    border: 1px solid var(--_border); border-radius: var(--_radius); box-shadow: 0 0.2em 0.7em #0002;
    background: var(--_background); color: var(--_color); line-height: 1.4;
  }
  [part=icon] { display: grid; place-items: center; height: 2em; color: var(--_accent) }
  [part=icon] .icon { font-size: 1.2em; stroke-width: 1.5 }
  .success [part=icon] { color: var(--elko-success, light-dark(#14793c, #62d28b)) }
  .warning [part=icon] { color: var(--elko-warning, light-dark(#9a5b00, #f3bd55)) }
  .error [part=icon] { color: var(--elko-error, light-dark(#c22a2a, #ff8f8f)) }
  [part=message] {
    flex: 1; min-width: 0; padding-block: 0.3em; overflow-wrap: anywhere; white-space: pre-line;
  }
  button { display: grid; flex: none; place-items: center; width: 2em; height: 2em; border-radius: var(--_radius) }
  button:hover { background: var(--_hover) }
  @media (prefers-reduced-motion: no-preference) { .toast { animation: arrive 0.15s ease-out } }
  @keyframes arrive { from { scale: 0.95 } }
  @media print { section { display: none } }
`;const k=["info","success","warning","error"];function w(e,t,o){throw TypeError(`elko: <elko-toasts> cannot use ${h(e)} for ${t}: expected ${o}`)}const x="M8 1a7 7 0 0 0 0 14A7 7 0 0 0 8 1",$={info:`${x}M8 7.5v4M8 4.75v.01`,success:`${x}M5 8.25l2 2 4-4.25`,warning:"M8 1.5l7 13H1zM8 6.5v3M8 12v.01",error:`${x}M5.75 5.75l4.5 4.5m0-4.5l-4.5 4.5`};const M=p("elko-toasts",{params:v,styles:[u,y]},function(e,{element:t}){const o=s([]),a=l(()=>o().slice(0,Math.max(1,e.max()))),n=c(!1),i=c(!1),p=c(!1),u=l(()=>n()||i()||p());let h,v=null,y=0;if(t){const e=t.ownerDocument,o=()=>p(e.hidden);o(),e.addEventListener("visibilitychange",o),r(()=>e.removeEventListener("visibilitychange",o))}function x(e,t){const a=()=>[...h.querySelectorAll("button")],r=()=>a().indexOf(h.getRootNode().activeElement),s=r();if(e(),s>=0&&r()<0){const e=t?a()[s]??a().at(-1):void 0;(e??v)?.focus({preventScroll:!0})}i(r()>=0),o().length||n(!1)}function M(t,a,n=!0){x(()=>o(o().filter(e=>!t.includes(e))),n);for(const o of t)e.dismissed.send({...o,reason:a})}const E=e=>o().filter(t=>null!=t.id&&`${t.id}`===e);return e.show.subscribe(e=>{const t=function(e){const t=g(e)?e:{message:e},{message:o,type:a=(e instanceof Error?"error":"info"),duration:n,id:i}=t;return"string"==typeof o&&o.trim()||w(o,"a toast's message","some text"),k.includes(a)||w(a,"a toast's type",`one of ${k.join(", ")}`),null==n||"number"==typeof n&&n>=0||w(n,"a toast's duration","a number of milliseconds"),null==i||b(i)||w(i,"a toast's id","a string or a number"),{...t,message:o,type:a}}(e),[a]=null==t.id?[]:E(`${t.id}`);x(()=>a?o.replace(a,t):o.push(t),!0)}),e.dismiss.subscribe(e=>M(E(function(e){return b(e)?`${e}`:w(e,"dismiss","a toast's id; clear() removes them all")}(e)),"command")),e.clear.subscribe(()=>M(o(),"command")),d("section",{part:"region","data-placement":e.placement,"aria-label":()=>a().length?e.label():void 0,children:d("div",{class:"stack",role:"status","aria-live":"polite","aria-atomic":"false",ref:e=>h=e,onPointerEnter:()=>n(!0),onPointerLeave:()=>n(!1),onFocusIn:function({relatedTarget:e}){e&&!h.contains(e)&&(v=e),i(!0)},onFocusOut:()=>i(!1),children:m(a,function(t){const o="message-"+ ++y;return function(e,t,o){if(e<=0||e>2147483647)return;let a,n,i=e;function s(e){clearTimeout(n),void 0!==a&&(i-=performance.now()-a),a=e?void 0:performance.now(),e||(n=setTimeout(o,i))}s(t.peek()),t.subscribe(s),r(()=>clearTimeout(n))}(t.duration??e.duration.peek(),u,()=>M([t],"timeout")),d("div",{class:["toast",t.type],part:`toast ${t.type}`,onKeyDown:e=>{"Escape"===e.key&&(e.preventDefault(),e.stopPropagation(),M([t],"user"))},children:[d("span",{part:"icon",children:d(f,{path:$[t.type]})}),d("div",{part:"message",id:o,role:"error"===t.type&&"alert",children:t.message}),d("button",{type:"button",part:"dismiss","aria-label":e.dismissLabel,"aria-describedby":o,onClick:e=>M([t],"user",!e.detail),children:d(f,{path:"M4 4l8 8m0-8l-8 8"})})]})})})})});export{M as ElkoToasts};
