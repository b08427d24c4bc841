/** An ISO date in words. Any other text stands as it is. */
export function formatDate(date: string | undefined, locale = 'en-US'): string | undefined {
  const day = date?.match(/^\d{4}-\d\d-\d\d/)?.[0]
  if (!day || Number.isNaN(Date.parse(day))) return date
  return new Intl.DateTimeFormat(locale.replaceAll('_', '-'), { dateStyle: 'long', timeZone: 'UTC' }).format(
    Date.parse(day),
  )
}
