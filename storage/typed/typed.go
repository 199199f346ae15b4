// Package typed reads sizes, times and folders as people type them. It takes
// every form with one meaning, and refuses the rest by naming the cause.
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

// tidy reduces every kind of space, a pasted no-break one too, to single plain ones.
func tidy(text string) string { return strings.Join(strings.Fields(text), " ") }

// Folder splits BUCKET or BUCKET/FOLDER, with or without s3:// before it. The
// folder is empty or ends in a slash, and is otherwise exactly as typed.
func Folder(text string) (bucket, folder string, err error) {
	bucket, folder, _ = strings.Cut(strings.TrimPrefix(strings.TrimLeftFunc(text, unicode.IsSpace), "s3://"), "/")
	if bucket = strings.TrimSpace(bucket); bucket == "" {
		return "", "", refuse("%q names no bucket; write BUCKET or BUCKET/FOLDER", text)
	}
	return bucket, AsFolder(folder), nil
}

// AsFolder adds the final slash, so that "logs" never takes in "logs-old/".
func AsFolder(path string) string {
	if path == "" || strings.HasSuffix(path, "/") {
		return path
	}
	return path + "/"
}

// FolderField reads a folder from a form. One that ends in a slash is exact, so that any
// folder can be named. Otherwise outer spaces and a leading slash are forgiven.
func FolderField(text string) string {
	if strings.HasSuffix(text, "/") {
		return text
	}
	return AsFolder(strings.TrimPrefix(strings.TrimSpace(text), "/"))
}
