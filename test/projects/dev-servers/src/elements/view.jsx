export const Greeting = ({ name }) => <p>Hello, {name().toUpperCase()}</p>
