package console

import (
	"mime"
	"path"
	"strings"

	"cairn/web"
)

const unknownType = "application/octet-stream"

// inlineTypes are the only types that stored content is ever displayed as.
var inlineTypes = map[string]web.PreviewKind{
	"image/png": web.ImagePreview, "image/jpeg": web.ImagePreview, "image/gif": web.ImagePreview,
	"image/webp": web.ImagePreview, "image/avif": web.ImagePreview, "image/bmp": web.ImagePreview,
	"image/x-icon": web.ImagePreview, "image/vnd.microsoft.icon": web.ImagePreview, "image/svg+xml": web.ImagePreview,

	"audio/mpeg": web.AudioPreview, "audio/mp4": web.AudioPreview, "audio/x-m4a": web.AudioPreview,
	"audio/aac": web.AudioPreview, "audio/ogg": web.AudioPreview, "audio/webm": web.AudioPreview,
	"audio/wav": web.AudioPreview, "audio/x-wav": web.AudioPreview, "audio/flac": web.AudioPreview,

	"video/mp4": web.VideoPreview, "video/webm": web.VideoPreview, "video/ogg": web.VideoPreview,
	"video/quicktime": web.VideoPreview,

	"application/pdf": web.PDFPreview,
}

// typeOf returns the declared type, or if that says nothing, the one that the key's extension suggests.
func typeOf(key, declared string) string {
	if declared != "" && !strings.HasSuffix(declared, "/octet-stream") {
		return declared
	}
	// The table's "charset=utf-8" would be a guess about bytes it has not seen.
	if guessed, _, err := mime.ParseMediaType(mime.TypeByExtension(path.Ext(key))); err == nil {
		return guessed
	}
	return unknownType
}

// inlineType returns the type under which content may be displayed, and how.
func inlineType(key, declared string) (string, web.PreviewKind) {
	bare, _, _ := mime.ParseMediaType(typeOf(key, declared))
	if kind, ok := inlineTypes[bare]; ok {
		return bare, kind
	}
	return unknownType, web.NoPreview
}
