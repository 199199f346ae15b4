package console

import (
	"cairn/storage"
	"cairn/web"
	"cairn/web/preview"
)

const readmeBytes = 64 << 10

// readmeNames are tried in this order.
var readmeNames = []string{"README.md", "readme.md", "Readme.md", "README.txt", "readme.txt", "README"}

// readme returns a folder's README, or nil if it has none that the viewer can read. It never fails, because the
// folder's listing matters more.
func (h *console) readme(r bucketRequest, folder string) *web.Readme {
	for _, name := range readmeNames {
		object, err := h.store.Open(r.ctx(), r.actor, r.ref(folder+name, ""))
		if err == nil {
			return h.renderReadme(r, object)
		}
		if !isAbsent(err) && !isDenied(err) {
			return nil
		}
	}
	return nil
}

// renderReadme closes the object.
func (h *console) renderReadme(r bucketRequest, object *storage.Reader) *web.Readme {
	defer func() { _ = object.Close() }()
	text, isText, err := readText(object, readmeBytes)
	if err != nil {
		h.log(r).Error("preview failed", "error", err)
		return nil
	}
	if !isText || text.Content == "" {
		return nil
	}
	return &web.Readme{
		Key:      object.Key,
		URL:      web.ObjectURL(r.bucket.Name, object.Key, ""),
		Document: preview.Render(preview.File{Key: object.Key, Links: r.markdownLinks()}, text),
	}
}
