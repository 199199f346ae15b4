package browser

import (
	"context"
	"errors"
	"path/filepath"
	"sync"

	cdpbrowser "github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
)

// Choose picks files, or a folder, in the file input that a CSS selector finds.
func (b *Browser) Choose(selector string, paths ...string) {
	b.t.Helper()
	Run(b, "choose files", chromedp.SetUploadFiles(chromedp.CSS(selector), paths))
}

// Drop drags files and folders from the disk onto the page.
func (b *Browser) Drop(paths ...string) {
	b.t.Helper()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, stage := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		Run(b, "drop files", command(input.DispatchDragEvent, input.DispatchDragEventParams{Type: stage, X: 300, Y: 300, Data: data}))
	}
}

// downloading admits one at a time, since Chromium reports every window's to all.
var downloading sync.Mutex

// Download presses a link or a button and returns the path of the file it saves.
func (b *Browser) Download(target Target) string {
	b.t.Helper()
	downloading.Lock()
	defer downloading.Unlock()
	dir := b.t.TempDir()
	ctx, cancel := context.WithTimeout(b.ctx, timeout)
	defer cancel()
	_, err := chromedp.CallBrowser(ctx, cdpbrowser.SetDownloadBehavior,
		cdpbrowser.SetDownloadBehaviorParams{
			Behavior: "allowAndName", BrowserContextID: chromedp.FromContext(ctx).BrowserContextID, DownloadPath: dir, EventsEnabled: new(true),
		})
	if err != nil {
		b.fail("allow downloads", err)
	}
	events := chromedp.BrowserEvents(ctx, cdpbrowser.DownloadProgress)
	b.Click(target)
	for progress, err := range events {
		if err != nil || progress.State == "canceled" {
			break
		}
		if progress.State == "completed" {
			return filepath.Join(dir, progress.GUID)
		}
	}
	b.fail("download "+string(target), errors.New("it did not complete"))
	return ""
}
