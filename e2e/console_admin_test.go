package e2e_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"cairn/e2e/browser"
)

func TestAnAdminInvitesAUserAndResetsTheirPassword(t *testing.T) {
	t.Parallel()
	withAndWithoutScripts(t, func(c console) {
		guest := browser.New(c.t)
		var tokens []string
		useLink := func(password string) {
			link := c.Texts("#password-link pre")[0]
			_, token, _ := strings.Cut(link, "=")
			tokens = append(tokens, token)
			guest.Visit(link)
			guest.Fill("password", password)
			guest.Open("Set password and sign in")
			guest.Expect("Buckets")
		}
		c.Visit(c.server.URL + "/admin/users")
		c.Open("Add user")
		c.Fill("name", "ada")
		c.Fill("email", "ada@example.com")
		c.Open("Add user")
		c.Back()
		c.Forward()
		c.Reload()
		useLink("her first password")

		c.Reload()
		c.Open("Create reset link")
		useLink("her second password")
		guest.AllowError("status of 403")
		guest.Back()
		guest.Expect("This link no longer works")
		for _, token := range tokens {
			if strings.Contains(c.server.Log(), token) {
				c.t.Error("the server logged a link")
			}
		}
	})
}

func TestUsageIsSortedByAHeading(t *testing.T) {
	t.Parallel()
	withAndWithoutScripts(t, func(c console) {
		c.newBucket("empty", true)
		c.newBucket("full", true)
		c.putWithKey(c.clientOfKey("laptop"), "full", "a")
		expectBuckets := func(want ...string) {
			if got := c.Texts("tbody a"); !slices.Equal(got, want) {
				c.t.Fatalf("the buckets are %q, want %q", got, want)
			}
		}
		c.Visit(c.server.URL + "/admin/usage")
		c.Open("On disk")
		expectBuckets("full", "empty")
		c.Back()
		expectBuckets("empty", "full")
	})
}

// shownTick is a mark on a time axis: its label, and how far that label's middle is from the mark.
type shownTick struct {
	Label     string  `json:"label"`
	OffCentre float64 `json:"offCentre"`
}

const flowChart = `document.querySelector("#trend .chart-plot > svg")`

func (c console) expectRoundTicks() {
	c.t.Helper()
	ticks := browser.Eval[[]shownTick](c.Browser, `[...`+flowChart+`.querySelectorAll(".chart-ticks > svg")].map((tick) => {
		const [mark, label] = [...tick.children].map((part) => part.getBoundingClientRect());
		return { label: tick.textContent.trim(), offCentre: label.x + label.width / 2 - mark.x };
	})`)
	if len(ticks) != 6 {
		c.t.Fatalf("a day has the ticks %v", ticks)
	}
	for _, tick := range ticks {
		isDate := !strings.Contains(tick.Label, ":")
		if !isDate && !slices.Contains([]string{"04:00", "08:00", "12:00", "16:00", "20:00"}, tick.Label) || math.Abs(tick.OffCentre) > 1.5 {
			c.t.Errorf("a tick is %+v", tick)
		}
	}
	// The zone is 5:45 from UTC, so each of its round times lies in the middle of one of the chart's half hours.
	c.expectTrue("the ticks are at the viewer's times", `[...`+flowChart+`.querySelectorAll(".chart-ticks > svg")].every(
		(tick) => Math.abs(parseFloat(tick.getAttribute("x")) * 0.48 % 1 - 0.5) < 0.01)`)
}

func (c console) awaitReadout(want string) {
	c.t.Helper()
	c.WaitUntil(fmt.Sprintf(`document.querySelector(".chart-readout")?.innerText.replace(/\s+/g, " ").includes(%q)`, want))
}

func TestAChartHasRoundTicksAndShowsItsValuesThroughRefreshes(t *testing.T) {
	t.Parallel()
	c := openConsole(t)
	c.SetZone("Asia/Kathmandu")
	c.Visit(c.server.URL + "/admin/reaper?range=day")
	c.expectRoundTicks()

	c.Press(`//*[@id="trend"]//*[@role="img"]`, kb.End)
	c.awaitReadout("Made 0")
	litter(t, c.server).makeMarkers(40)
	c.WaitUntil(`/Made\s*[1-9]/.test(document.querySelector("#trend .chart-key").innerText)`)
	c.WaitUntil(`document.querySelector(".chart-readout p strong").textContent === document.querySelector("#trend tbody").rows[0].cells[1].textContent`)
	c.expectRoundTicks()
	c.Inspect("chart-readout")

	// Each period below is named by its row of the table, which is newest first.
	awaitPeriod := func(fromNewest int) {
		t.Helper()
		c.WaitUntil(fmt.Sprintf(`document.querySelector(".chart-readout strong")?.textContent === document.querySelector("#trend tbody").rows[%d].cells[0].textContent`, fromNewest))
	}
	c.Type(kb.End + kb.ArrowLeft + kb.ArrowLeft)
	awaitPeriod(2)
	c.Type(kb.Escape)
	c.expectTrue("Escape hides the values", `!document.querySelector(".chart-readout")`)

	middleOf := func(period float64) [2]float64 {
		return browser.Eval[[2]float64](c.Browser, fmt.Sprintf(
			`((box) => [box.x + box.width * %g / 48, box.y + 20])(%s.getBoundingClientRect())`, period+0.5, flowChart))
	}
	c.PointAt(middleOf(10))
	awaitPeriod(37)
	c.Touch(middleOf(30))
	awaitPeriod(17)
}
