import type { CompletionSource } from "@codemirror/autocomplete";
import type { CellOutput } from "../../../kernel/notebook/notebook.js";
import { codeCellView, isSolution, textCellView, textView } from "../../view/cells.js";
import type { PlacedClaim } from "../../view/claims.js";
import { listing } from "../../view/highlight.js";
import { html, Html } from "../../view/html.js";
import { controlsOf, outputViews } from "../../view/outputs.js";
import type { WorkCell } from "../work/work.js";
import { ControlPanel, type ControlListener } from "./control-panel.js";
import { part, setText, showActions, toElement } from "./dom.js";
import { Editor } from "./editor.js";

export interface CellListener extends ControlListener {
  edit(source: string): void;
  run(): void;
  completions: CompletionSource;
}

export interface CellState {
  number: number;
  changed: boolean;
  outdated: boolean;
  activity: "idle" | "waiting" | "running";
  /** The same array for as long as the scorecard is the same. */
  claims: readonly PlacedClaim[];
}

const fates = {
  changed:
    "The notebook’s own version of this cell has changed since you edited it. This is yours; Reset shows the new one.",
  gone: "You edited a cell that the notebook no longer has. This is your version.",
};

function toolsView(isCode: boolean): Html {
  const button = (action: string, words: string): Html =>
    html`<button type="button" data-action="${action}">${words}</button>`;
  return html`<div class="tools" role="group">
    <span class="number"></span
    >${button("add-code", "+ Code")}${button("add-text", "+ Text")}${button("delete", "Delete")}${button("reset", "Reset")}
    ${isCode ? button("run", "Run") : [button("edit", "Edit"), button("run", "Done")]}
  </div>`;
}

/** Brings one cell's element into line with the cell, touching only what differs. */
export class CellView {
  readonly element: HTMLElement;
  readonly #tools: HTMLElement;
  readonly #fate = toElement(html`<p class="note" hidden></p>`);
  readonly #stale = toElement(
    html`<p class="note stale" hidden>
      These results are outdated. <button type="button" data-action="run">Run again</button>
    </p>`,
  );
  readonly #panel?: ControlPanel;
  #editor?: Editor;
  /** The source that the listing or the prose shows. */
  #typeset: string;
  #outputs?: CellOutput[];
  #markups: string[] = [];
  #claims: readonly PlacedClaim[];
  #number = 0;

  /** `written` is the element that the page came with, if any. */
  constructor(
    readonly cell: WorkCell,
    private readonly listener: CellListener,
    claims: readonly PlacedClaim[],
    written?: HTMLElement,
  ) {
    const isCode = cell.kind === "code";
    this.element =
      written ??
      toElement(isCode ? codeCellView(cell.id, cell, { claims }) : textCellView(cell.id, new Html("")));
    this.#typeset = written || isCode ? cell.source : "";
    this.#outputs = cell.outputs;
    this.#claims = claims;
    this.#tools = toElement(toolsView(isCode));
    this.element.prepend(this.#tools, this.#fate);
    if (!isCode) return;
    this.#panel = new ControlPanel(part(this.element, ".controls"), controlsOf(cell.outputs ?? []), listener);
    part(this.element, ".outputs").before(this.#stale);
  }

  get editing(): boolean {
    return this.#editor !== undefined;
  }

  openEditor(): Editor {
    if (this.#editor) return this.#editor;
    const { cell, listener } = this;
    const isCode = cell.kind === "code";
    this.#editor = new Editor({
      source: cell.source,
      label: `${isCode ? "Code" : "Text"} of the cell; Shift+Enter ${isCode ? "runs" : "shows"} it`,
      completions: isCode ? listener.completions : undefined,
      onEdit: listener.edit,
      onRun: listener.run,
    });
    const hadFocus =
      document.activeElement?.matches(".listing") && this.element.contains(document.activeElement);
    part(this.element, isCode ? ".listing" : ".prose").before(this.#editor.view.dom);
    this.element.classList.add("editing");
    if (isCode) this.#editor.markLine(cell.failedLine);
    this.#editor.settleHeight();
    if (hadFocus) this.#editor.view.focus();
    return this.#editor;
  }

  /** Keeps the keyboard's place when what had the focus has gone. */
  focusTools(): void {
    part(
      this.#tools,
      this.cell.kind === "code" || this.editing ? '[data-action="run"]' : '[data-action="edit"]',
    ).focus();
  }

  closeEditor(): void {
    this.#editor?.view.destroy();
    this.#editor = undefined;
    this.element.classList.remove("editing");
  }

  /** An editor hides the listing or the prose, which then needs to be current only for print. */
  typeset(): void {
    const { cell } = this;
    if (this.#typeset === cell.source) return;
    this.#typeset = cell.source;
    if (cell.kind === "code")
      return part(this.element, ".source > .listing").replaceWith(toElement(listing(cell.source)));
    const prose = part(this.element, ".prose");
    prose.replaceChildren();
    prose.innerHTML = textView(
      cell,
      new Set([...document.querySelectorAll("[id]")].map(({ id }) => id)),
    ).body.markup;
  }

  /** For a change of source that did not come from the editor. */
  reload(): void {
    this.#editor?.setSource(this.cell.source);
  }

  update({ number, changed, outdated, activity, claims }: CellState): void {
    const { cell, element } = this;
    if (!this.editing) this.typeset();
    if (number !== this.#number) {
      setText(part(this.#tools, ".number"), `Cell ${(this.#number = number)}`);
      this.#tools.ariaLabel = `Cell ${number}`;
    }
    const open = cell.kind === "code" || this.editing;
    const added = cell.base === undefined;
    showActions(this.#tools, {
      run: open,
      edit: !open,
      "add-code": open,
      "add-text": open,
      reset: changed,
      delete: added,
    });
    const fate = cell.fate && (added || changed) ? fates[cell.fate] : "";
    setText(this.#fate, fate);
    this.#fate.hidden = !fate;
    const stale = outdated && activity === "idle" && Boolean(cell.outputs?.length);
    this.#stale.hidden = !stale;
    // A fold hides neither the reader's work nor an error, unless that would give a solution away.
    const needsSeeing = changed || (cell.failedLine !== undefined && !isSolution(cell));
    if (needsSeeing && !element.matches(".changed, .failed"))
      element.closest(".fold")?.setAttribute("open", "");
    const classes = {
      changed: changed || added,
      outdated: stale,
      failed: cell.failedLine !== undefined,
      waiting: activity === "waiting",
      running: activity === "running",
    };
    for (const [name, on] of Object.entries(classes)) element.classList.toggle(name, on);
    if (!this.#panel) return;

    this.#editor?.markLine(cell.failedLine);
    const outputs = cell.outputs ?? [];
    const scorecardChanged = claims !== this.#claims && outputs.some(({ kind }) => kind === "scorecard");
    this.#claims = claims;
    if (cell.outputs === this.#outputs && !scorecardChanged) return;
    this.#outputs = cell.outputs;
    this.#panel.update(controlsOf(outputs), !outdated || cell.settings.size === 0);
    this.#showOutputs(outputViews(cell.id, outputs, { claims }));
  }

  #showOutputs(views: readonly Html[]): void {
    const container = part(this.element, ".outputs");
    const old = [...container.children];
    views.forEach((view, i) => {
      if (view.markup === this.#markups[i]) return;
      const fresh = toElement(view);
      const scrollLeft = old[i]?.querySelector(".scroll")?.scrollLeft;
      if (old[i]?.querySelector("details[open]")) fresh.querySelector("details")?.toggleAttribute("open");
      if (old[i]) old[i].replaceWith(fresh);
      else container.append(fresh);
      if (scrollLeft) fresh.querySelector(".scroll")?.scrollTo(scrollLeft, 0);
    });
    for (const extra of old.slice(views.length)) extra.remove();
    this.#markups = views.map(({ markup }) => markup);
  }
}
