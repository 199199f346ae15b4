package console

import (
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cairn/web"
)

// rearrange does what the pressed button asks. A row's button has the row's index as its value.
func rearrange(page *web.Compose, form url.Values) {
	rows := page.Sources
	pressed := func(button string) (int, bool) {
		i, err := strconv.Atoi(form.Get(button))
		return i, err == nil && i >= 0 && i < len(rows)
	}
	for button, step := range map[string]int{"up": -1, "down": 1} {
		if from, ok := pressed(button); ok {
			to := min(max(from+step, 0), len(rows)-1)
			rows[from], rows[to] = rows[to], rows[from]
			page.Pressed, page.Moved = button, to
		}
	}
	if i, ok := pressed("remove"); ok && len(rows) > 1 {
		page.Sources = slices.Delete(rows, i, i+1)
	}
	if form.Has("sort") {
		sortNaturally(page.Sources)
	}
}

var digits = regexp.MustCompile(`[0-9]+`)

// sortNaturally puts part2 before part10, and one file's versions oldest first.
func sortNaturally(sources []web.Source) {
	ranks := map[string]string{}
	for _, source := range sources {
		ranks[source.Key] = digits.ReplaceAllStringFunc(strings.ToLower(source.Key), func(number string) string {
			number = strings.TrimLeft(number, "0")
			return fmt.Sprintf("%04d%s", len(number), number)
		}) + "\x00" + source.Key
	}
	slices.SortStableFunc(sources, func(a, b web.Source) int {
		if a.Key == b.Key && a.Found != nil && b.Found != nil {
			return a.Found.Seq.Compare(b.Found.Seq)
		}
		return strings.Compare(ranks[a.Key], ranks[b.Key])
	})
}
