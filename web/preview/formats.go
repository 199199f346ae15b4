package preview

import "strings"

// The formats that are not code.
const (
	formatMarkdown = "Markdown"
	formatCSV      = "CSV"
	formatTSV      = "TSV"
	formatJSON     = "JSON"
)

// formats gives the extensions, file names and content types of each format. The formats of code are named as
// chroma's lexers are. Chroma knows many more, but it guesses wrongly at extensions that several languages share, and
// some of its lexers cannot be stopped part of the way through a text.
var formats = map[string]string{
	formatMarkdown: ".md .markdown .mdown .mkd text/markdown text/x-markdown",
	formatCSV:      ".csv .psv text/csv",
	formatTSV:      ".tsv .tab text/tab-separated-values",
	formatJSON:     ".json .geojson .jsonl .ndjson .jsonld .har .ipynb .tfstate .webmanifest application/json",

	"Bash":            ".sh .bash .zsh .ksh .bashrc .zshrc .profile .env application/x-sh",
	"Batchfile":       ".bat .cmd",
	"C":               ".c .h",
	"C#":              ".cs",
	"C++":             ".cc .cpp .cxx .hh .hpp .ino",
	"Clojure":         ".clj .cljs .edn",
	"CMake":           ".cmake cmakelists.txt",
	"CSS":             ".css text/css",
	"Dart":            ".dart",
	"Diff":            ".diff .patch",
	"Docker":          ".dockerfile dockerfile containerfile",
	"Elixir":          ".ex .exs",
	"Erlang":          ".erl",
	"Go":              ".go",
	"GraphQL":         ".graphql",
	"Groovy":          ".groovy .gradle jenkinsfile",
	"Haskell":         ".hs",
	"HTML":            ".html .htm .xhtml .vue text/html",
	"INI":             ".ini .cfg .properties .service .editorconfig .gitconfig",
	"Java":            ".java",
	"JavaScript":      ".js .mjs .cjs .jsx .jsonc .json5 text/javascript application/javascript",
	"Julia":           ".jl",
	"Kotlin":          ".kt .kts",
	"Lua":             ".lua",
	"Makefile":        ".mk makefile gnumakefile",
	"Nix":             ".nix",
	"Perl":            ".pl .pm",
	"PHP":             ".php",
	"PowerShell":      ".ps1 .psm1",
	"Protocol Buffer": ".proto",
	"Python":          ".py .pyi text/x-python",
	"R":               ".r",
	"Ruby":            ".rb gemfile rakefile",
	"Rust":            ".rs",
	"Scala":           ".scala",
	"SCSS":            ".scss .less",
	"SQL":             ".sql application/sql",
	"Swift":           ".swift",
	"Terraform":       ".tf .tfvars .hcl",
	"TeX":             ".tex",
	"TOML":            ".toml",
	"TypeScript":      ".ts .tsx .mts",
	"XML":             ".xml .xsd .xsl .svg .gpx .kml .plist .rss .atom .csproj text/xml application/xml image/svg+xml",
	"YAML":            ".yaml .yml application/yaml text/yaml",
	"Zig":             ".zig",
}

var formatsByName = func() map[string]string {
	byName := map[string]string{}
	for format, names := range formats {
		for name := range strings.FieldsSeq(names) {
			byName[name] = format
		}
	}
	return byName
}()
