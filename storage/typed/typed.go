// Package typed reads sizes, times and folders as people type them. It accepts every form that has only one
// meaning, and refuses the rest with a message that names the cause.
package typed

import (
	"fmt"
	"strings"
	"unicode"
)

// Error is a refusal whose text is fit to show.
type Error string

func (e Error) Error() string { return string(e) }

func refuse(format string, args ...any) error { return Error(fmt.Sprintf(format, args...)) }

// tidy trims text, and replaces each run of white space with one plain space. That includes a pasted
// no-break space.
func tidy(text string) string { return strings.Join(strings.Fields(text), " ") }

// Folder splits BUCKET or BUCKET/FOLDER, with or without s3:// before it. The
// folder is empty or ends in a slash, and is otherwise exactly as typed.
func Folder(text string) (bucket, folder string, err error) {
	bucket, folder, _ = strings.Cut(strings.TrimPrefix(strings.TrimLeftFunc(text, unicode.IsSpace), "s3://"), "/")
	bucket = strings.TrimSpace(bucket)
	if bucket == "" {
		return "", "", refuse("%q names no bucket; write BUCKET or BUCKET/FOLDER", text)
	}
	return bucket, AsFolder(folder), nil
}

// AsFolder adds the final slash, so that "logs" never matches "logs-old/".
func AsFolder(path string) string {
	if path == "" || strings.HasSuffix(path, "/") {
		return path
	}
	return path + "/"
}

// FolderField reads a folder from a form. Text that ends in a slash is taken exactly, so that any folder
// can be named. From other text, outer spaces and a leading slash are removed.
func FolderField(text string) string {
	if strings.HasSuffix(text, "/") {
		return text
	}
	return AsFolder(strings.TrimPrefix(strings.TrimSpace(text), "/"))
}
