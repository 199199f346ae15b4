package browser

import "github.com/chromedp/cdproto/emulation"

// SetLanguage makes the pages loaded from now on see a preferred language, such as "de-DE".
func (b *Browser) SetLanguage(language string) {
	b.t.Helper()
	Run(b, "set the language", command(emulation.SetUserAgentOverride, emulation.SetUserAgentOverrideParams{
		UserAgent: Eval[string](b, `navigator.userAgent`), AcceptLanguage: language,
	}))
}
