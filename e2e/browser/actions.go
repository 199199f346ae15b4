package browser

import (
	"fmt"
	"strings"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// Target is an XPath that finds an element the way a person would.
type Target string

// Control is the link, button or check box with this text or label.
func Control(label string) Target {
	return Target(fmt.Sprintf(
		`//*[self::a or self::button or self::summary or self::input or self::label][normalize-space()=%[1]q or @aria-label=%[1]q]`, label))
}

// Field is the form field with this name.
func Field(name string) Target {
	return Target(fmt.Sprintf(`//*[@name=%q and not(@type="hidden")]`, name))
}

// In narrows a target to the inside of the elements that an XPath finds.
func (t Target) In(container string) Target { return Target(container) + t }

// first finds the first match that a person could reach. While a dialog is open, nothing outside it can be.
func (t Target) first() string {
	return "(" + string(t) + ")[ancestor::dialog[@open] or not(//dialog[@open])][1]"
}

// element is a JavaScript expression for the first match, or null.
func (t Target) element() string {
	return fmt.Sprintf(`document.evaluate(%q, document, null, XPathResult.FIRST_ORDERED_NODE_TYPE).singleNodeValue`, t.first())
}

// inContent is the page's main part, or the dialog over it, or the panel of uploads.
const inContent = `//*[self::main or self::dialog or @data-stays]`

// Visit opens an address and waits for its page.
func (b *Browser) Visit(url string) {
	b.t.Helper()
	Run(b, "visit "+url, chromedp.Navigate(url))
}

// Click presses something that stays on the page. If it is in a menu, the menu is opened first.
func (b *Browser) Click(target Target) {
	b.t.Helper()
	Run(b, "find "+string(target), chromedp.WaitReady(target.first()))
	menu := Target(target.first() + `[not(self::summary)]/ancestor::details[contains(@class, "menu") and not(@open)]/summary`)
	if Eval[bool](b, menu.element()+" !== null") {
		b.Click(menu)
	}
	Run(b, "wait to see "+string(target), chromedp.WaitVisible(target.first()))
	point := Eval[[2]float64](b, fmt.Sprintf(`(%s)(%s)`, pointToClick, target.element()))
	Run(b, "click "+string(target), chromedp.MouseClickXY(point[0], point[1]))
}

// pointToClick returns the middle of an element. As a person would, it scrolls only if that is out of view, or lies
// under something that floats.
const pointToClick = `(element) => {
	const middle = (box = element.getClientRects()[0]) => [box.x + box.width / 2, box.y + box.height / 2];
	if (!element.contains(document.elementFromPoint(...middle()))) element.scrollIntoView({ block: "center", inline: "nearest" });
	return middle();
}`

// Follow presses a link or a button and waits for the next page.
func (b *Browser) Follow(target Target) {
	b.t.Helper()
	b.Loading(func() { b.Click(target) })
}

// Open follows each of the named links or buttons of the page's main part in turn.
func (b *Browser) Open(labels ...string) {
	b.t.Helper()
	for _, label := range labels {
		b.Follow(Control(label).In(inContent))
	}
}

// Tick selects the named rows.
func (b *Browser) Tick(names ...string) {
	b.t.Helper()
	for _, name := range names {
		b.Click(Control("Select " + name))
	}
}

// Pick sets the drop-down list with this id to a value.
func (b *Browser) Pick(id, value string) {
	b.t.Helper()
	Eval[string](b, fmt.Sprintf(`document.getElementById(%q).value = %q`, id, value))
}

// Fill types text into the named field, in place of what it holds.
func (b *Browser) Fill(name, text string) {
	b.t.Helper()
	Run(b, "focus "+name, chromedp.Focus(Field(name).first(), chromedp.NodeVisible))
	Eval[chromedp.Void](b, `document.activeElement.select()`)
	Run(b, "fill "+name, command(input.InsertText, input.InsertTextParams{Text: text}))
}

// WaitFor waits until an element that matches a CSS selector is visible.
func (b *Browser) WaitFor(selector string) {
	b.t.Helper()
	Run(b, "wait for "+selector, chromedp.WaitVisible(chromedp.CSS(selector)))
}

// Texts returns the visible text of each element that matches a CSS selector.
func (b *Browser) Texts(selector string) []string {
	b.t.Helper()
	return Eval[[]string](b, fmt.Sprintf(`[...document.querySelectorAll(%q)].map((e) => e.innerText.trim())`, selector))
}

// withoutIsolates drops the invisible marks that keep a name's direction of writing to itself.
var withoutIsolates = strings.NewReplacer("\u2068", "", "\u2069", "")

// Expect fails unless the page shows text.
func (b *Browser) Expect(text string) {
	b.t.Helper()
	if shown := strings.Join(strings.Fields(b.Texts("body")[0]), " "); !strings.Contains(withoutIsolates.Replace(shown), text) {
		b.fail("read the page", fmt.Errorf("it does not show %q", text))
	}
}

// DisableScripts turns JavaScript off for the pages loaded from now on.
func (b *Browser) DisableScripts() {
	b.t.Helper()
	b.scriptless = true
	Run(b, "disable scripts", command(emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}))
}

// SetZone moves the browser to an IANA time zone.
func (b *Browser) SetZone(zone string) {
	b.t.Helper()
	Run(b, "set the zone", command(emulation.SetTimezoneOverride, emulation.SetTimezoneOverrideParams{TimezoneID: zone}))
}
