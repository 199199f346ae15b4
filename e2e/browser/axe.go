package browser

import (
	"os"

	"github.com/chromedp/chromedp"
)

var axeScript = os.Getenv("CAIRN_TEST_AXE")

// Violations returns a line for each fault that axe-core finds in the page as it is shown.
func (b *Browser) Violations() []string {
	b.t.Helper()
	return b.violations(false)
}

// violations can keep to the rules about colour, since nothing else differs between the schemes.
func (b *Browser) violations(colourOnly bool) []string {
	b.t.Helper()
	if !Eval[bool](b, `"axe" in window`) {
		script, err := os.ReadFile(axeScript)
		if err != nil {
			b.t.Fatalf("CAIRN_TEST_AXE must name axe-core's script, as in make audit: %v", err)
		}
		Run(b, "load axe-core", chromedp.Evaluate[chromedp.Void](string(script)))
	}
	rules := `rules: { "target-size": { enabled: true } }` // the rule of WCAG 2.2, which is off by default
	if colourOnly {
		rules = `runOnly: ["color-contrast", "link-in-text-block"]`
	}
	return Eval[[]string](b, `axe.run({ `+rules+`, resultTypes: ["violations"], preload: false, iframes: false }).then(({ violations }) =>
		violations.map(({ id, nodes }) => id + " in " + nodes.length + ", such as " + nodes[0].html.slice(0, 200) + "\n" + nodes[0].failureSummary))`)
}
