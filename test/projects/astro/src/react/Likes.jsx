import { useState } from 'react'

export default function Likes({ id }) {
  const [likes, setLikes] = useState(0)
  return <button id={id} onClick={() => setLikes(likes + 1)}>Likes: {likes}</button>
}
