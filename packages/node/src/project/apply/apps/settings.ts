import { ObjectEditor } from '../../../edit/object.ts'
import type { Wiring } from '../frameworks/framework.ts'

export function editJson({ stage }: Wiring, file: string, change: (editor: ObjectEditor) => unknown): void {
  const edit = (source: string) => {
    const editor = new ObjectEditor(source, 'json')
    change(editor)
    return editor.source
  }
  stage.edit(file, edit, { message: 'Add these settings to it:', snippet: edit('{\n}') })
}
