package replica

import (
	"cmp"
	"encoding"
	"encoding/json"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// addedFields gives each field that was added since protocol 1 its capability, and a value that uses it.
// The fields inside such a field are listed too, so that one more of them also needs a decision.
var addedFields = []struct {
	path, capability, example string
	inside                    []string
}{
	{path: "parcel.keys[].records[].entry.metadata.class", capability: "storage-class", example: `"STANDARD_IA"`},
	{path: "parcel.keys[].records[].entry.actor.move", capability: "moves", example: `{}`, inside: []string{"bucket", "key", "version"}},
	{path: "parcel.keys[].records[].hiding.actor.move", capability: "moves", example: `{}`, inside: []string{"bucket", "key", "version"}},
	{path: "parcel.keys[].records[].hiding.undone_by.move", capability: "moves", example: `{}`, inside: []string{"bucket", "key", "version"}},
	{path: "state.settings.ownership", capability: "bucket-controls", example: `"ObjectWriter"`},
	{path: "state.settings.public_access_block", capability: "bucket-controls", example: `{}`},
	{
		path: "state.settings.expiry[].spelling", capability: "lifecycle-spelling", example: `{}`,
		inside: []string{"prefix", "and", "tag_order", "lone_markers_false", "minimum_size"},
	},
	{
		path: "parcel.keys[].file_shares", capability: "file-shares", example: `[{}]`,
		inside: []string{"[].id", "[].changed", "[].acl", "[].acl[].to", "[].acl[].permission", "[].acl[].opens_files"},
	},
	{path: "parcel.keys[].records[].entry.file_share", capability: "file-shares", example: `"00000000000000000000000000000001"`},
	{path: "parcel.keys[].records[].entry.unpublished", capability: "file-shares", example: `true`},
}

// negotiationFields are those that protocol 2 added.
var negotiationFields = []string{"protocol", "oldest_protocol", "capabilities", "requires"}

func TestEveryFieldBetweenSitesBelongsToAProtocolOrACapability(t *testing.T) {
	// The file lists the first release's fields. Never edit it.
	released, err := os.ReadFile("testdata/protocol1_fields.txt")
	if err != nil {
		t.Fatal(err)
	}
	decided := slices.Concat(strings.Fields(string(released)), negotiationFields)
	for _, field := range addedFields {
		decided = append(decided, field.path)
		for _, name := range field.inside {
			decided = append(decided, strings.Replace(field.path+"."+name, ".[]", "[]", 1))
		}
	}
	today := fieldsOfCallsAndReplies()
	for _, path := range today {
		if !slices.Contains(decided, path) {
			t.Errorf("%s travels between sites, and an older site would drop it. Give it a capability in "+
				"capabilities.go, decide whether that is required, and list it in addedFields and docs/sites.md", path)
		}
	}
	for _, path := range decided {
		if !slices.Contains(today, path) {
			t.Errorf("%s is gone, though other sites send it or expect it", path)
		}
	}
}

func TestEachAddedFieldIsNoticedByItsCapability(t *testing.T) {
	capabilitiesUsedBy := func(path, value string) []string {
		for _, name := range slices.Backward(strings.Split(path, ".")) {
			if list, isList := strings.CutSuffix(name, "[]"); isList {
				value = fmt.Sprintf(`{%q: [%s]}`, list, value)
			} else {
				value = fmt.Sprintf(`{%q: %s}`, name, value)
			}
		}
		var call request
		if err := json.Unmarshal([]byte(value), &call); err != nil {
			t.Fatal(err)
		}
		return builtInCapabilities.usedBy(call.State, call.keys()).names()
	}
	for _, field := range addedFields {
		if got := capabilitiesUsedBy(field.path, field.example); !slices.Equal(got, []string{field.capability}) {
			t.Errorf("a call with %s uses %q, want %s", field.path, got, field.capability)
		}
		if got := capabilitiesUsedBy(field.path, "null"); len(got) > 0 {
			t.Errorf("a call without %s uses %q", field.path, got)
		}
	}
}

func TestASiteThatIsTooOldIsNamedAsTheOneToUpgrade(t *testing.T) {
	for _, c := range []struct {
		name         string
		ours, theirs protocolSupport
		upgrade      string
	}{
		{"the first release", protocolSupport{Protocol: 2, OldestProtocol: 1}, protocolSupport{}, ""},
		{"a newer site that still speaks ours", protocolSupport{Protocol: 2, OldestProtocol: 1}, protocolSupport{Protocol: 3, OldestProtocol: 2}, ""},
		{"a newer site that does not", protocolSupport{Protocol: 2, OldestProtocol: 1}, protocolSupport{Protocol: 3, OldestProtocol: 3}, "this site"},
		{"the first release, once it is too old", protocolSupport{Protocol: 3, OldestProtocol: 2}, protocolSupport{}, "the other site"},
	} {
		var upgrade string
		if err := c.ours.checkMessage(siteState{protocolSupport: c.theirs}, namesWhenCalling); err != nil {
			_, upgrade, _ = strings.Cut(err.Error(), "; upgrade Cairn at ")
			upgrade = cmp.Or(upgrade, err.Error())
		}
		if upgrade != c.upgrade {
			t.Errorf("%s: the site to upgrade is %q, want %q", c.name, upgrade, c.upgrade)
		}
	}
}

// wireFields lists the path of every JSON field that a value of the type can have, as in "state.settings.tags".
// An element of a list or a map is written "[]".
func wireFields(path string, t reflect.Type) (paths []string) {
	if t.Implements(reflect.TypeFor[encoding.TextMarshaler]()) {
		return nil
	}
	switch t.Kind() {
	case reflect.Pointer:
		return wireFields(path, t.Elem())
	case reflect.Slice, reflect.Array, reflect.Map:
		return wireFields(path+"[]", t.Elem())
	case reflect.Struct:
		for field := range t.Fields() {
			name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			if field.Anonymous && name == "" {
				paths = append(paths, wireFields(path, field.Type)...)
			} else if field.IsExported() && name != "-" {
				inner := strings.TrimPrefix(path+"."+cmp.Or(name, field.Name), ".")
				paths = append(paths, inner)
				paths = append(paths, wireFields(inner, field.Type)...)
			}
		}
	}
	return paths
}

func fieldsOfCallsAndReplies() []string {
	paths := slices.Concat(wireFields("", reflect.TypeFor[request]()), wireFields("", reflect.TypeFor[reply]()))
	slices.Sort(paths)
	return slices.Compact(paths)
}
