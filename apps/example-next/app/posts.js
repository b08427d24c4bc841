export const POSTS = {
  previews: { title: 'Preview every push', description: 'Each branch gets an address of its own.' },
  rollbacks: { title: 'Roll back at once', description: 'Any earlier release is one click away.' },
  regions: { title: 'Run close by', description: 'Pages are served from the nearest region.' },
}

export const PARAMS = Object.keys(POSTS).map((slug) => ({ slug }))
