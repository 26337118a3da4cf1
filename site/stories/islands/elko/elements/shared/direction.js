function r({key:r,currentTarget:t}){if("ArrowLeft"!==r&&"ArrowRight"!==r)return r;return"ArrowLeft"===r===("rtl"===getComputedStyle(t).direction)?"ArrowRight":"ArrowLeft"}export{r as l};
