package preview

import (
	"net/url"
	"path"
	"strings"
	"unicode"
)

// Links makes addresses for the files that Markdown refers to. Without its functions, such references are only text.
type Links struct {
	// Page returns the address of a file's page, or of a folder's if the key is empty or ends in a slash.
	Page func(key string) string
	// Picture returns the address of a file as a picture, or nothing if it is not one.
	Picture func(key string) string
}

// headingPrefix keeps the ids of headings apart from the page's own.
const headingPrefix = "md-"

// linkTo returns where a link leads, or nothing if it must not be a link.
func (f File) linkTo(destination string) (address string, external bool) {
	target, err := url.Parse(destination)
	if err != nil {
		return "", false
	}
	switch {
	case target.Scheme == "mailto", (target.Scheme == "http" || target.Scheme == "https") && target.Host != "":
		return destination, true
	case strings.HasPrefix(destination, "#"):
		return anchor(target.Fragment), false
	}
	key, ok := f.keyOf(target)
	if !ok || f.Links.Page == nil {
		return "", false
	}
	return f.Links.Page(key) + anchor(target.Fragment), false
}

// pictureAt returns the address of a picture in the same bucket, or nothing.
func (f File) pictureAt(destination string) string {
	target, err := url.Parse(destination)
	if err != nil {
		return ""
	}
	key, ok := f.keyOf(target)
	if !ok || f.Links.Picture == nil {
		return ""
	}
	return f.Links.Picture(key)
}

// keyOf resolves a relative address. One that begins with a slash starts from the top of the bucket.
func (f File) keyOf(target *url.URL) (key string, ok bool) {
	if target.Scheme != "" || target.Host != "" || target.Path == "" {
		return "", false
	}
	// The file's own folder is not cleaned, because a key may have steps such as "" and "..".
	folder, _ := path.Split(f.Key)
	relative, fromTop := strings.CutPrefix(path.Clean(target.Path), "/")
	if fromTop {
		folder = ""
	}
	for step := range strings.SplitSeq(relative, "/") {
		switch {
		case step == ".." && folder == "":
			return "", false
		case step == "..":
			folder, _ = path.Split(strings.TrimSuffix(folder, "/"))
		case step != "." && step != "":
			folder += step + "/"
		}
	}
	if _, last := path.Split(target.Path); last == "" || last == "." || last == ".." {
		return folder, true
	}
	return strings.TrimSuffix(folder, "/"), true
}

func anchor(fragment string) string {
	if fragment == "" {
		return ""
	}
	return "#" + url.PathEscape(headingPrefix+slug(fragment))
}

// slug names a heading as GitHub does, so that links written for GitHub work.
func slug(heading string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '-', r == '_', unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark):
			return unicode.ToLower(r)
		default:
			return -1
		}
	}, heading)
}
