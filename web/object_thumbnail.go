package web

import (
	"path"
	"slices"
	"strings"

	"cairn/storage/history"
)

var thumbnailExtensions = []string{".jpg", ".jpeg", ".jpe", ".jfif", ".png", ".gif", ".webp", ".bmp", ".tif", ".tiff"}

// HasThumbnail reports whether to ask for a file's thumbnail. A file that turns out to have none gets an icon.
func HasThumbnail(key string, size int64) bool {
	return size > 0 && slices.Contains(thumbnailExtensions, strings.ToLower(path.Ext(key)))
}

// ThumbnailURL returns the address of a version's thumbnail.
func ThumbnailURL(bucket, key string, version history.Seq) string {
	return versionURL(bucket, "thumbnail", key, version.String())
}

// LargeThumbnailURL turns a thumbnail's address into that of one which can fill a page.
func LargeThumbnailURL(thumbnailURL string) string {
	return withParameter(thumbnailURL, "size", "large")
}
