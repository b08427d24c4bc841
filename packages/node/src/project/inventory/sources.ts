import { posix } from 'node:path'
import type { Project } from '../project.ts'
import { withoutComments } from './syntax.ts'

/** Code, templates and settings. Prose and stylesheets declare no icons. */
const SOURCE =
  /\.([cm]?[jt]sx?|vue|svelte|astro|x?html?|njk|liquid|webc|ejs|hbs|handlebars|mustache|pug|jade|haml|slim|erb|h?eex|exs?|twig|j2|jinja2?|php|py|rb|go|rs|tmpl|gohtml|templ|cshtml|razor|jsp|ftl|marko|elm|toml|ya?ml|json5?)$/i
const NOT_OURS =
  /(^|\/)(tests?|specs?|__\w+__|e2e|cypress|fixtures?|mocks?|stories|e?mails?|\w*mailer|locales?|messages|migrations|\.github)\/|^themes\/[^/]+\/exampleSite\/|\.(test|spec|stories|min|d)\.\w+$|(^|\/)([\w-]+-lock\.\w+|(brandkit|histoire|playwright)\.config\.\w+)$/
const SETTINGS = /config|site|meta|const|seo|setting|params|hugo\.|_data\//i
/** The signs of another project inside this one, such as its manual's site. */
const NESTED = /\/(package\.json|mkdocs\.yml|pubspec\.yaml)$/
const MAX_BYTES = 300_000

/** The files of a project that are its own source, with what is needed to search them. */
export class Sources {
  readonly files: string[]
  /** Those that may hold a site's settings, shallowest first. */
  readonly settings: string[]
  private readonly project: Project
  private readonly nested: string[]
  private readonly blanked = new Map<string, string>()

  constructor(project: Project, publicDir = '', heads: string[] = []) {
    this.project = project
    const nested = project.find(NESTED).map((path) => `${posix.dirname(path)}/`)
    // A theme, a renderer or a client's folder has a package of its own, and is part of the app all the same.
    this.nested = nested.filter((folder) => !publicDir.startsWith(folder) && !/^(themes\/|src\/|app\/)/.test(folder))
    const found = project.find(SOURCE).filter((path) => this.owns(path))
    this.files = [...new Set([...found, ...heads.filter((path) => this.owns(path) && project.has(path))])]
    this.settings = this.files.filter((path) => SETTINGS.test(path) && !/(tsconfig|eslint)/.test(path)).slice(0, 60)
  }

  owns(path: string): boolean {
    return !NOT_OURS.test(path) && !this.nested.some((folder) => path.startsWith(folder))
  }

  matching(pattern: RegExp, files = this.files): string[] {
    return files.filter((path) => this.project.matches(path, pattern, MAX_BYTES))
  }

  /** A file's text with its comments blank. */
  code(path: string): string {
    const code = this.blanked.get(path) ?? withoutComments(path, this.project.text(path))
    this.blanked.set(path, code)
    return code
  }
}
