export const App = () => <main><x-greeting name="ada" /><light-greeting name="ada" /></main>
