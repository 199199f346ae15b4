package sorting_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"cairn/storage/sorting"
)

func sorted(order sorting.Order, entries []sorting.Entry) (paths []string) {
	picker := sorting.NewPicker(order, sorting.Cursor{}, len(entries))
	for _, i := range rand.New(rand.NewPCG(1, 2)).Perm(len(entries)) {
		picker.Add(entries[i])
	}
	for _, entry := range picker.Page().Entries {
		paths = append(paths, entry.Path)
	}
	return paths
}

func byName(paths ...string) []string {
	var entries []sorting.Entry
	for _, path := range paths {
		entries = append(entries, sorting.Entry{Path: path})
	}
	return sorted(sorting.Order{}, entries)
}

func TestNamesSortAsPeopleExpect(t *testing.T) {
	for name, want := range map[string][]string{
		"numbers":            {"IMG_1.jpg", "IMG_02.jpg", "IMG_2.jpg", "img_3.jpg", "IMG_10.jpg", "IMG_99999999999999999999.jpg", "IMG_100000000000000000000.jpg"},
		"versions":           {"v0", "v1.2.9", "v1.2.10", "v1.10", "v2"},
		"case":               {"apple", "Banana", "cherry", "Zebra"},
		"folders first":      {"trip/", "trip 2/", "zz/", "a.txt"},
		"copies":             {"report.pdf", "report (2).pdf", "report (10).pdf", "report2.pdf"},
		"accents":            {"Äpfel", "Birne", "e\u0301clair", "Écran", "Eva", "Łódź", "Maße", "Masten", "Øl", "Zoo"},
		"Cyrillic":           {"еда", "Ёлка", "ель", "жук", "игла", "і", "и\u0306од", "Яма"},
		"Greek":              {"άλφα", "Βήτα", "ωμέγα"},
		"other digits":       {"第２章", "第3章", "第１０章", "第١١章"},
		"Chinese and Korean": {"가", "\u1102\u1161", "다", "一", "二", "𠀀"},
		"kana":               {"あ", "イ", "う"},
	} {
		if got := byName(want...); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestFoldersStayFirstAndTiesGoByName(t *testing.T) {
	entries := []sorting.Entry{{Path: "a10", Value: 5}, {Path: "a2", Value: 5}, {Path: "b", Value: 9}, {Path: "x/", Value: 7}, {Path: "y/", Value: 1}}
	for order, want := range map[sorting.Order][]string{
		{By: sorting.Name, Descending: true}: {"y/", "x/", "b", "a10", "a2"},
		{By: sorting.Size}:                   {"y/", "x/", "a2", "a10", "b"},
		{By: sorting.Date, Descending: true}: {"x/", "y/", "b", "a2", "a10"},
	} {
		if got := sorted(order, entries); !slices.Equal(got, want) {
			t.Errorf("%+v: got %q, want %q", order, got, want)
		}
	}
}

// A comparison skips what two names have in common. If that changed any answer, some three names would go in a circle.
func TestTheOrderOfOddNamesIsConsistent(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	pieces := []string{"0", "1", "9", "٣", "²", "s", "S", "ß", "и", "й", "к", "\u0306", "\u0301", "\u200b", ".", " ", "가", "\u1100", "\u1161"}
	names := make([]string, 400)
	for i := range names {
		for range 1 + random.IntN(4) {
			names[i] += pieces[random.IntN(len(pieces))]
		}
	}
	names = byName(names...)
	for i, earlier := range names {
		for _, later := range names[i+1:] {
			if byName(later, earlier)[0] != earlier {
				t.Fatalf("%+q is before %+q in the list, and after it alone", earlier, later)
			}
		}
	}
}

func TestAPageIsPickedFromALongList(t *testing.T) {
	cursor := sorting.Cursor{Entry: &sorting.Entry{Path: "f20000"}, Backwards: true}
	picker := sorting.NewPicker(sorting.Order{}, cursor, 2)
	for n := range 45_000 {
		picker.Add(sorting.Entry{Path: fmt.Sprint("f", n)})
	}
	page := picker.Page()
	if want := []sorting.Entry{{Path: "f19998"}, {Path: "f19999"}}; !slices.Equal(page.Entries, want) || page.Before != 19_998 || page.After != 25_000 {
		t.Errorf("got %+v", page)
	}
}
