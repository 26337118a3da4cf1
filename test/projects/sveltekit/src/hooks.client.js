import '$lib/elements.jsx'
