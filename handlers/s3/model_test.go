package s3_test

import (
	"context"
	"errors"
	"io"
	"maps"
	"net"
	"net/http"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	sdk "github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/smithy-go"
	"github.com/aws/smithy-go/middleware"

	"cairn/handlers/s3"
	"cairn/storage/storagetest/must"
)

// These tests walk the input types of the AWS SDK, which are generated from S3's service model.
// After an update of the SDK, they name each operation and input that model_decisions_test.go lacks.

// sdkOperations returns the input type of each of the SDK's operations.
func sdkOperations() map[string]reflect.Type {
	inputs := map[string]reflect.Type{}
	for method := range reflect.TypeFor[*sdk.Client]().Methods() {
		if method.Type.NumIn() == 4 && method.Type.In(2).Elem().Name() == method.Name+"Input" {
			inputs[method.Name] = method.Type.In(2).Elem()
		}
	}
	return inputs
}

// callSDK returns the code of the server's refusal, or "" for success. The SDK's own checks are off.
func (s *site) callSDK(operation string, input reflect.Value) string {
	s.t.Helper()
	// Some operations put a prefix on the host's name, so the address is fixed here.
	transport := &http.Transport{DialContext: func(ctx context.Context, network, _ string) (net.Conn, error) {
		return new(net.Dialer).DialContext(ctx, network, s.server.Listener.Addr().String())
	}}
	defer transport.CloseIdleConnections()
	unchecked := func(options *sdk.Options) {
		options.HTTPClient = &http.Client{Transport: transport}
		options.APIOptions = append(options.APIOptions, func(stack *middleware.Stack) error {
			_, _ = stack.Initialize.Remove("OperationInputValidation") // An operation with no required input has none.
			return nil
		})
	}
	results := reflect.ValueOf(s.Client).MethodByName(operation).Call([]reflect.Value{reflect.ValueOf(s.t.Context()), input, reflect.ValueOf(unchecked)})
	err, _ := results[1].Interface().(error)
	if download, isDownload := results[0].Interface().(*sdk.GetObjectOutput); isDownload && err == nil {
		must.OK(s.t, download.Body.Close())
	}
	if refusal, refused := errors.AsType[smithy.APIError](err); refused {
		return refusal.ErrorCode()
	}
	// The SDK lists some checksum algorithms that it cannot compute. Another test sends those.
	if err != nil && !strings.Contains(err.Error(), "unknown checksum algorithm") {
		s.t.Errorf("%s got no answer: %v", operation, err)
	}
	return ""
}

// A leaf is one thing that a caller can set: a header, a parameter or an XML element.
type leaf struct {
	// path has the names of the fields that lead to it.
	path []string
	// value is one of an enumeration's values, or "".
	value string
}

func leavesOf(t reflect.Type, path []string) (leaves []leaf) {
	switch {
	case t.Kind() == reflect.Pointer, t.Kind() == reflect.Slice:
		return leavesOf(t.Elem(), path)
	case t.Kind() == reflect.Struct && t != reflect.TypeFor[time.Time]():
		for field := range t.Fields() {
			if field.IsExported() {
				leaves = append(leaves, leavesOf(field.Type, append(slices.Clone(path), field.Name))...)
			}
		}
	case t.Kind() == reflect.Bool:
		leaves = []leaf{{path, "false"}, {path, "true"}}
	case t.Kind() == reflect.String && t.NumMethod() > 0:
		for _, value := range reflect.Zero(t).MethodByName("Values").Call(nil)[0].Seq2() {
			leaves = append(leaves, leaf{path, value.String()})
		}
	}
	if leaves == nil {
		return []leaf{{path: path}}
	}
	return leaves
}

// setIn gives the leaf a value, and makes the fields that lead to it.
func (l leaf) setIn(v reflect.Value) {
	switch {
	case v.Kind() == reflect.Pointer:
		if v.IsNil() {
			v.Set(reflect.New(v.Type().Elem()))
		}
		l.setIn(v.Elem())
	case v.Kind() == reflect.Slice:
		if v.Len() == 0 {
			v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		}
		l.setIn(v.Index(0))
	case len(l.path) > 0:
		leaf{l.path[1:], l.value}.setIn(v.FieldByName(l.path[0]))
	case v.Kind() == reflect.String && l.value != "":
		v.SetString(l.value)
	case v.Kind() == reflect.String:
		v.SetString("1")
	case v.Kind() == reflect.Bool:
		v.SetBool(l.value == "true")
	case v.CanInt():
		v.SetInt(1)
	case v.Type() == reflect.TypeFor[time.Time]():
		v.Set(reflect.ValueOf(time.Date(2100, 1, 1, 0, 0, 0, 0, time.UTC)))
	case v.Type() == reflect.TypeFor[io.Reader]():
		v.Set(reflect.ValueOf(strings.NewReader("1")))
	case v.Type() == reflect.TypeFor[map[string]string]():
		v.Set(reflect.ValueOf(map[string]string{"name": "1"}))
	}
}

// names lists what a decision may call the leaf, the most exact first.
func (l leaf) names(operation string) (names []string) {
	for length := len(l.path); length > 0; length-- {
		field := strings.Join(l.path[:length], ".")
		if length < len(l.path) {
			names = append(names, field+".*")
			continue
		}
		if l.value != "" {
			names = append(names, operation+":"+field+"="+l.value, field+"="+l.value)
		}
		names = append(names, operation+":"+field, field)
	}
	return names
}

// plainInput is a request that reaches the operation's handler.
func plainInput(t reflect.Type) reflect.Value {
	input := reflect.New(t)
	required := map[string]string{"Bucket": "bucket", "Key": "k", "CopySource": "bucket/source", "UploadId": "1", "Id": "1", "AnnotationName": "1", "Body": ""}
	if _, namesPart := t.FieldByName("UploadId"); namesPart {
		required["PartNumber"] = ""
	}
	for name, value := range required {
		if _, has := t.FieldByName(name); has {
			leaf{[]string{name}, value}.setIn(input)
		}
	}
	return input
}

func TestEveryInputOfASupportedOperationIsDecided(t *testing.T) {
	s := newSite(t)
	s.put("source", "content")
	decisions, inputs := decisionsByName(t), sdkOperations()
	unused := maps.Clone(decisions)
	for _, operation := range s3.OperationNames() {
		if inputs[operation] == nil {
			continue
		}
		s.put("k", "content")
		for _, l := range leavesOf(inputs[operation], nil) {
			names := l.names(operation)
			at := slices.IndexFunc(names, func(name string) bool { return decisions[name] != "" })
			if at < 0 {
				t.Errorf("%s is undecided", names[0])
				continue
			}
			delete(unused, names[at])
			s.checkDecision(operation, l, decisions[names[at]])
		}
	}
	for name := range unused {
		t.Errorf("%s is decided, but no operation has it", name)
	}
}

// checkDecision sends the leaf, and looks at whether the answer fits the decision.
func (s *site) checkDecision(operation string, l leaf, decided decision) {
	s.t.Helper()
	inputType := reflect.ValueOf(s.Client).MethodByName(operation).Type().In(1).Elem()
	input := plainInput(inputType)
	l.setIn(input)
	got := s.callSDK(operation, input)
	var fits bool
	switch decided {
	case honoured:
		fits = got != "NotImplemented"
	case refused:
		fits = got == "NotImplemented" || got == "InvalidStorageClass"
	case harmless:
		// An element is compared with its parent alone, since a document differs from none.
		without := plainInput(inputType)
		leaf{path: l.path[:len(l.path)-1]}.setIn(without)
		fits = got != "NotImplemented" && got == s.callSDK(operation, without)
	}
	if !fits {
		s.t.Errorf("%s should be %s, but the answer is %q", l.names(operation)[0], decided, got)
	}
}

func TestEveryOtherOperationOfTheSDKIsRefused(t *testing.T) {
	s := newSite(t)
	s.put("k", "kept")
	before := s.raw("GET", "/bucket?versions", "").body
	for operation, inputType := range sdkOperations() {
		if slices.Contains(s3.OperationNames(), operation) || slices.Contains(forOtherEndpoints, operation) {
			continue
		}
		want(t, operation, s.callSDK(operation, plainInput(inputType)), "NotImplemented")
	}
	want(t, "the bucket", s.raw("GET", "/bucket?versions", "").body, before)
}
