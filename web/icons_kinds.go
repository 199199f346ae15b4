package web

import (
	"path"
	"strings"
)

// extensionsByIcon lists the extensions of each kind of file that has an icon of its own.
var extensionsByIcon = map[string]string{
	"file-image":   "avif bmp cr2 cr3 dng gif heic heif ico jpeg jpg jxl nef arw png psd raw svg tif tiff webp",
	"file-video":   "3gp avi flv m4v mkv mov mp4 mpeg mpg ogv webm wmv",
	"file-audio":   "aac aif aiff flac m4a mid midi mp3 oga ogg opus wav wma",
	"file-pdf":     "pdf",
	"file-text":    "doc docx epub log markdown md odt pages rst rtf tex txt",
	"file-table":   "csv numbers ods parquet tsv xls xlsm xlsx",
	"file-slides":  "odp pps ppsx ppt pptx",
	"file-archive": "7z bz2 deb dmg gz iso jar rar rpm tar tgz xz zip zst",
	"file-code": "bash bat c cc cfg conf cpp cs css go h hpp htm html ini ipynb java js json jsonl jsx kt lua mjs " +
		"ndjson php pl ps1 py r rb rs scss sh sql swift tf toml ts tsx vue xml yaml yml",
}

var iconsByExtension = func() map[string]string {
	icons := map[string]string{}
	for icon, extensions := range extensionsByIcon {
		for extension := range strings.FieldsSeq(extensions) {
			icons["."+extension] = icon
		}
	}
	return icons
}()

// iconOf names the icon for a key: a folder if the key ends in a slash, and else its kind of file.
func iconOf(key string) string {
	if strings.HasSuffix(key, "/") {
		return "folder"
	}
	if icon, known := iconsByExtension[strings.ToLower(path.Ext(key))]; known {
		return icon
	}
	return "file"
}
