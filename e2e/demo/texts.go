package main

import (
	"fmt"
	"strings"
	"time"
)

func webPage(title string, edition int) []byte {
	page := fmt.Sprintf("<!doctype html>\n<title>%[1]s</title>\n<link rel=\"stylesheet\" href=\"/assets/site.css\">\n<h1>%[1]s</h1>\n", title)
	for stage := range 6 + len(title)%9 + edition {
		page += fmt.Sprintf("<p>Stage %d: follow the cairns for %d km, and keep the stream on your left.</p>\n", stage+1, 2+(stage*7+len(title))%5)
	}
	return []byte(page)
}

func guidePages(edition int) files {
	pages := files{}
	for _, region := range []string{"coast", "forest", "highlands", "islands", "lakes", "moors"} {
		for _, way := range []string{"north", "south", "east", "west"} {
			for _, walk := range []string{"circuit", "crossing", "ridge", "stroll", "summit", "trail"} {
				pages["guides/"+region+"/"+way+"-"+walk+".html"] = webPage("The "+way+" "+walk+" of the "+region, edition)
			}
		}
	}
	return pages
}

func handbook(draft int) []byte {
	sections := []string{
		"# Handbook\n\nHow we write and publish the walking guides.\nThis is a made-up file in a demo.",
		fmt.Sprintf("## Before a walk\n\n- Check the forecast %d hours ahead.\n- Tell someone your route.", 12*(draft+1)),
		"## Writing it up\n\n- One stage a paragraph.\n- Give distances in kilometres.",
		"## Photos\n\n- Keep the originals in the bucket \"photos\".",
		"## Publishing\n\n- The site is deployed every third day.",
	}
	return []byte(strings.Join(sections[:2+draft], "\n\n") + "\n")
}

func budget(draft int) []byte {
	return fmt.Appendf(nil, "item,planned,spent\nMaps,400,%d\nTravel,2400,%d\nPrinting,%d,0\n", 90*draft, 610*draft, 1200+150*draft)
}

// paperwork has some names that are hard to show.
func paperwork() files {
	return files{
		"contracts/printer.txt":  []byte("500 copies of each guide, delivered in spring.\n"),
		"drafts/winter-walks.md": []byte("# Winter walks\n\nShort days call for short routes.\n"),
		"drafts/newsletter.md":   []byte("# Newsletter\n\nSix new guides are out.\n"),

		"translations/دليل المشي.txt":             []byte("اتبع أكوام الحجارة حتى القمة.\n"),
		"translations/מדריך הליכה (2).txt":        []byte("לכו בעקבות רוגמי האבנים.\n"),
		"translations/登山ガイド.txt":                  []byte("ケルンをたどって山頂へ。\n"),
		"translations/Randonnée d’été.txt":        []byte("Suivez les cairns jusqu’au sommet.\n"),
		"translations/<b>read me & \"first\".txt": []byte("<script>alert('This stays text.')</script>\n"),

		"translations/" + strings.Repeat("notes_on_the_", 9) + "translations.txt": []byte("Keep place names as they are.\n"),
	}
}

func accessLog(end time.Time, round int) (log []byte) {
	pages := []string{"/", "/about.html", "/guides/coast/west-trail.html", "/assets/banner.jpg", "/guides/lakes/north-circuit.html"}
	for i := 40 + round*13%50; i > 0; i-- {
		at := end.UTC().Add(-time.Duration(i) * 2 * time.Second)
		log = fmt.Appendf(log, "%s 203.0.113.%d GET %s 200\n", at.Format(time.RFC3339), 1+(i*37+round)%250, pages[i*i%len(pages)])
	}
	return log
}
