package formats

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"fmt"
	"net/http"
	"strings"
)

// Reply is what an endpoint or a command answered.
type Reply struct {
	// Status is 0 for a success, and otherwise an HTTP status or an exit code.
	Status int
	Header http.Header
	Body   []byte
}

// Fields has the values at each path of a reply, in their order. A path is
// "Version/Key" below the root of XML, "users/name" in JSON, a column of CSV, or a metric.
type Fields map[string][]string

// Add appends a value to each of some paths, given in pairs.
func (f Fields) Add(pairs ...any) Fields {
	for i := 0; i < len(pairs); i += 2 {
		path := fmt.Sprint(pairs[i])
		f[path] = append(f[path], fmt.Sprint(pairs[i+1]))
	}
	return f
}

// Fields reads as much of the body as is well-formed.
func (r Reply) Fields() Fields {
	fields := Fields{}
	switch kind := r.Header.Get("Content-Type"); {
	case strings.Contains(kind, "xml"):
		fields.addXML(r.Body)
	case strings.Contains(kind, "csv"):
		fields.addCSV(r.Body)
	case strings.HasPrefix(kind, "text/plain"):
		fields.addMetrics(r.Body)
	default:
		decoder := json.NewDecoder(bytes.NewReader(r.Body))
		decoder.UseNumber()
		for value := any(nil); decoder.Decode(&value) == nil; value = nil {
			fields.addJSON("", value)
		}
	}
	return fields
}

func (f Fields) addXML(body []byte) {
	var path []string
	var text string
	decoder := xml.NewDecoder(bytes.NewReader(body))
	for token, err := decoder.Token(); err == nil; token, err = decoder.Token() {
		switch token := token.(type) {
		case xml.StartElement:
			path, text = append(path, token.Name.Local), ""
		case xml.CharData:
			text += string(token)
		case xml.EndElement:
			f.Add(strings.Join(path[1:], "/"), text)
			path, text = path[:len(path)-1], ""
		}
	}
}

func (f Fields) addJSON(path string, value any) {
	switch value := value.(type) {
	case map[string]any:
		for name, member := range value {
			f.addJSON(strings.TrimPrefix(path+"/"+name, "/"), member)
		}
	case []any:
		for _, item := range value {
			f.addJSON(path, item)
		}
	case nil:
	default:
		f.Add(path, value)
	}
}

func (f Fields) addCSV(body []byte) {
	rows, _ := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(body, []byte("\uFEFF")))).ReadAll()
	for i := 1; i < len(rows); i++ {
		for column, value := range rows[i] {
			f.Add(rows[0][column], value)
		}
	}
}

func (f Fields) addMetrics(body []byte) {
	for line := range strings.Lines(string(body)) {
		if name, value, found := strings.Cut(strings.TrimSpace(line), " "); found && name != "#" {
			f.Add(name, value)
		}
	}
}
