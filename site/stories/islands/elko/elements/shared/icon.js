import{a}from"../../elko.js";function r({path:r}){return a("svg",{class:"icon",viewBox:"0 0 16 16","aria-hidden":"true",children:a("path",{d:r})})}export{r as I};
