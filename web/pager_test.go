package web

import (
	"context"
	"fmt"
	"net/url"
	"strings"
	"testing"
)

func pageAt(t *testing.T, address string) context.Context {
	t.Helper()
	here, err := url.Parse(address)
	if err != nil {
		t.Fatal(err)
	}
	return WithFrame(t.Context(), Frame{Here: here})
}

func TestPreviousRetracesNext(t *testing.T) {
	pages := []string{"/list?by=ada"}
	for _, cursor := range []string{"a&b", "c,d", "é"} {
		pages = append(pages, mainList.nextURL(pageAt(t, pages[len(pages)-1]), cursor))
	}
	for i, address := range pages[1:] {
		if got := mainList.previousURL(pageAt(t, address)); got != pages[i] {
			t.Errorf("before %s comes %s, want %s", address, got, pages[i])
		}
	}
	if got := mainList.previousURL(pageAt(t, pages[0])); got != "" {
		t.Errorf("before the first page comes %s", got)
	}
}

func TestALongTrailKeepsItsNewestCursors(t *testing.T) {
	address := "/list"
	for i := range 100 {
		address = mainList.nextURL(pageAt(t, address), fmt.Sprint(i, strings.Repeat("x", 100)))
	}
	if previous := mainList.previousURL(pageAt(t, address)); len(address) > maxTrailBytes+200 || !strings.HasPrefix(previous, "/list?cursor=98x") {
		t.Errorf("an address of %d bytes leads back to %.40s", len(address), previous)
	}
}
