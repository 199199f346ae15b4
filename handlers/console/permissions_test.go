package console

import (
	"cmp"
	"net/http"
	"net/url"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/aws"
	v4 "github.com/aws/aws-sdk-go-v2/aws/signer/v4"

	"cairn/handlers/openid/openidtest"
	"cairn/storage/accounts"
)

// The people who try each route. The admin has no grant on the bucket.
const (
	asAnonymous who = 1 << iota
	asStranger
	asReader
	asWriter
	asManager
	asOwner
	asAdmin

	managers = asManager | asOwner
	writers  = asWriter | managers
	readers  = asReader | writers
	users    = asStranger | readers | asAdmin
	anyone   = asAnonymous | users
)

const formWithFile = "--cut\r\nContent-Disposition: form-data; name=file; filename=new.txt\r\n\r\ntext\r\n--cut--\r\n"

// permissions has a row for every route. The variables in its input are set in permissions_setup_test.go:
// by scene.addBucket for every row that is about a bucket, and by the functions that the row names.
var permissions = map[string]permission{
	"GET /static/:version/*":     {allowed: anyone},
	"GET /setup":                 {allowed: 0}, // There is an admin.
	"POST /setup":                {allowed: 0, input: "name=eve&email=eve@example.com&password=" + password},
	"GET /login":                 {allowed: anyone},
	"POST /login":                {allowed: anyone, input: "login=stranger&password=" + password, signsOut: true},
	"POST /logout":               {allowed: users, signsOut: true},
	"GET /account":               {allowed: users},
	"POST /account/password":     {allowed: users, input: "current=" + password + "&password=" + password},
	"POST /account/sign-ins/end": {allowed: users, input: "session=$session", perVisitor: (*scene).addSession},
	"POST /account/keys":         {allowed: users, shows: "aws configure"},
	"GET /account/keys/revoke":   {allowed: users, input: "id=$key", perVisitor: (*scene).addAccessKey},
	"POST /account/keys/revoke":  {allowed: users, input: "id=$key&confirm=$key", perVisitor: (*scene).addAccessKey},

	"GET /login/code":            {allowed: anyone},
	"POST /login/code":           {allowed: anyone, input: "code=$code", perVisitor: (*scene).beginSignInWithCode, signsOut: true},
	"GET /login/oidc":            {allowed: anyone},
	"GET /login/oidc/callback":   {allowed: anyone, input: "state=$state&code=$code", perVisitor: (*scene).visitProvider, signsOut: true},
	"POST /account/keys/disable": {allowed: users, input: "id=$key", perVisitor: (*scene).addAccessKey},
	"GET /account/second-factor": {allowed: users},
	"POST /account/second-factor": {
		allowed: users, input: "secret=$secret&new-code=$code&current=" + password, perVisitor: (*scene).scanSeed, shows: "recovery codes",
	},
	"POST /account/second-factor/remove": {allowed: users, input: "code=$code", perVisitor: (*scene).addOwnSecondFactor},

	"GET /metrics":               {allowed: asAdmin},
	"GET /admin":                 {allowed: asAdmin},
	"GET /admin/overview":        {allowed: asAdmin},
	"GET /admin/overview/passes": {allowed: asAdmin, input: "worker=collector"},
	"POST /admin/workers":        {allowed: asAdmin, input: "worker=reaper&order=run"},

	"POST /admin/overview/protection": {allowed: asAdmin, input: "protection=on"},

	"GET /admin/integrity":      {allowed: asAdmin},
	"GET /admin/reaper":         {allowed: asAdmin},
	"GET /admin/reaper/preview": {allowed: asAdmin},

	"GET /admin/sites":                    {allowed: asAdmin},
	"GET /admin/sites/new":                {allowed: asAdmin},
	"POST /admin/sites/new":               {allowed: asAdmin, input: "bucket=$bucket&name=west&endpoint=$endpoint&access_key=$key&secret=$secret", prepare: (*scene).addPeer},
	"GET /admin/sites/order":              {allowed: asAdmin, input: "order=remove-link&bucket=$bucket&link=west", prepare: (*scene).addLink},
	"POST /admin/sites/order":             {allowed: asAdmin, input: "order=remove-link&bucket=$bucket&link=west", prepare: (*scene).addLink},
	"GET /buckets/:bucket/held-removals":  {allowed: managers},
	"POST /buckets/:bucket/held-removals": {allowed: managers, input: "all=1&decision=overrule"},

	"GET /admin/users":                    {allowed: asAdmin},
	"GET /admin/users/new":                {allowed: asAdmin},
	"POST /admin/users/new":               {allowed: asAdmin, input: "name=eve&email=eve@example.com"},
	"GET /admin/users/:id":                {allowed: asAdmin, prepare: (*scene).addOtherUser},
	"POST /admin/users/:id":               {allowed: asAdmin, input: "disabled=1", prepare: (*scene).addOtherUser},
	"POST /admin/users/:id/password":      {allowed: asAdmin, input: "password=" + password, prepare: (*scene).addOtherUser},
	"POST /admin/users/:id/second-factor": {allowed: asAdmin, prepare: (*scene).addUserWithSecondFactor},
	"POST /admin/users/:id/link":          {allowed: asAdmin, input: "subject=$name", prepare: (*scene).addOtherUser},
	"POST /admin/users/:id/unlink":        {allowed: asAdmin, prepare: (*scene).addLinkedUser},
	"POST /admin/users/:id/remove":        {allowed: asAdmin, input: "confirm=$name", prepare: (*scene).addOtherUser},
	"GET /admin/groups":                   {allowed: asAdmin},
	"POST /admin/groups":                  {allowed: asAdmin, input: "name=staff"},
	"GET /admin/groups/:id":               {allowed: asAdmin, prepare: (*scene).addGroup},
	"POST /admin/groups/:id":              {allowed: asAdmin, input: "name=$name-renamed", prepare: (*scene).addGroup},
	"POST /admin/groups/:id/members":      {allowed: asAdmin, input: "user=stranger", prepare: (*scene).addGroup},
	"POST /admin/groups/:id/remove":       {allowed: asAdmin, input: "confirm=$name", prepare: (*scene).addGroup},

	"GET /":                               {allowed: users},
	"GET /new-bucket":                     {allowed: users},
	"POST /new-bucket":                    {allowed: users, input: "name=$bucket-too"},
	"GET /buckets/:bucket/settings":       {allowed: managers},
	"POST /buckets/:bucket/versioning":    {allowed: managers, input: "state=suspended"},
	"POST /buckets/:bucket/mfa-delete":    {allowed: managers, input: "on=0"},
	"POST /buckets/:bucket/delete-bucket": {allowed: asOwner, input: "confirm=$bucket", prepare: (*scene).addEmptyBucket},
	"GET /buckets/:bucket/soft-delete":    {allowed: asOwner},
	"POST /buckets/:bucket/soft-delete":   {allowed: asOwner, input: "period=30"},
	"GET /buckets/:bucket/erase":          {allowed: asOwner},
	"POST /buckets/:bucket/erase":         {allowed: asOwner, input: "all=1&confirm=$bucket&shown=2099-01-01T00:00:00Z"},

	"GET /deleted-buckets":                  {allowed: users},
	"GET /deleted-buckets/:id":              {allowed: managers, prepare: (*scene).addDeletedBucket, hides: true},
	"POST /deleted-buckets/:id":             {allowed: asOwner, prepare: (*scene).addDeletedBucket, hides: true},
	"GET /deleted-buckets/:id/activity":     {allowed: managers, prepare: (*scene).addDeletedBucket, hides: true},
	"GET /deleted-buckets/:id/activity.csv": {allowed: managers, prepare: (*scene).addDeletedBucket, hides: true},
	"GET /deleted-buckets/:id/erase":        {allowed: asOwner, prepare: (*scene).addDeletedBucket, hides: true},
	"POST /deleted-buckets/:id/erase": {
		allowed: asOwner, input: "confirm=$bucket&shown=2099-01-01T00:00:00Z", prepare: (*scene).addDeletedBucket, hides: true,
	},

	"GET /buckets/:bucket/files":        {allowed: readers},
	"GET /buckets/:bucket/new-folder":   {allowed: writers},
	"POST /buckets/:bucket/new-folder":  {allowed: writers, input: "name=new"},
	"GET /buckets/:bucket/upload":       {allowed: writers},
	"POST /buckets/:bucket/upload":      {allowed: writers, body: formWithFile, contentType: "multipart/form-data; boundary=cut"},
	"PUT /buckets/:bucket/upload":       {allowed: writers, input: "key=new.txt"},
	"POST /buckets/:bucket/upload/loss": {allowed: writers, input: "key=file.txt", shows: `"keys":[]`},
	"GET /buckets/:bucket/zip":          {allowed: readers, input: "all=1"},
	"POST /buckets/:bucket/zip":         {allowed: readers, input: "key=file.txt", shows: "file.txt"},
	"POST /buckets/:bucket/copy":        {allowed: writers, input: "key=file.txt&to-bucket=$bucket&to-folder=new"},
	"POST /buckets/:bucket/move":        {allowed: writers, input: "key=file.txt&to-bucket=$bucket&to-folder=new"},
	"POST /buckets/:bucket/delete":      {allowed: writers, input: "key=file.txt"},
	"POST /buckets/:bucket/undo":        {allowed: managers, input: "undoes=$job"},

	"POST /buckets/:bucket/upload/start":  {allowed: writers, input: "key=big&size=4", shows: `"grain":1`},
	"PUT /buckets/:bucket/upload/part":    {allowed: writers, input: "key=big&upload=$upload&offset=0", body: "text", perVisitor: (*scene).addUpload},
	"POST /buckets/:bucket/upload/finish": {allowed: writers, input: "key=big&upload=$upload&fingerprint=$fingerprint", perVisitor: (*scene).addUpload},
	"POST /buckets/:bucket/upload/abort":  {allowed: writers, input: "key=big&upload=$upload", perVisitor: (*scene).addUpload},
	"GET /buckets/:bucket/uploads":        {allowed: writers},
	"POST /buckets/:bucket/compose":       {allowed: writers, input: "key=file.txt&name=joined.txt&compose=1"},

	"GET /buckets/:bucket/activity":       {allowed: managers},
	"GET /buckets/:bucket/activity.csv":   {allowed: managers},
	"POST /buckets/:bucket/dismiss-burst": {allowed: managers, input: "burst=$burst", prepare: (*scene).addBurst},
	"POST /buckets/:bucket/disable-key":   {allowed: managers, input: "id=$key", perVisitor: (*scene).addAccessKey},
	"GET /buckets/:bucket/usage":          {allowed: managers},
	"POST /buckets/:bucket/usage":         {allowed: managers, input: "bytes=1GB"},
	"GET /account/activity":               {allowed: users},
	"GET /account/activity.csv":           {allowed: users},
	"GET /admin/activity":                 {allowed: asAdmin},
	"GET /admin/activity.csv":             {allowed: asAdmin},
	"GET /admin/usage":                    {allowed: asAdmin},
	"GET /admin/usage/bucket":             {allowed: asAdmin, input: "name=$bucket"},
	"POST /admin/usage/bucket":            {allowed: asAdmin, input: "name=$bucket&bytes=1GB"},
	"GET /admin/webhook":                  {allowed: asAdmin},
	"POST /admin/webhook":                 {allowed: asAdmin, input: "url=$receiver", prepare: (*scene).addReceiver, shows: "data-secret"},
	"POST /admin/webhook/test":            {allowed: asAdmin, prepare: (*scene).addWebhook},
	"POST /admin/webhook/remove":          {allowed: asAdmin, prepare: (*scene).addWebhook},

	"GET /buckets/:bucket/cleanup":      {allowed: managers},
	"POST /buckets/:bucket/reaping":     {allowed: managers, input: "min_age=1h"},
	"GET /buckets/:bucket/markers":      {allowed: managers, input: "key=gone.txt"},
	"GET /buckets/:bucket/rule":         {allowed: managers},
	"POST /buckets/:bucket/rule":        {allowed: managers, input: "id=old&noncurrent_days=30&step=save"},
	"POST /buckets/:bucket/rule/pause":  {allowed: managers, input: "id=old", prepare: (*scene).addRule},
	"POST /buckets/:bucket/rule/remove": {allowed: managers, input: "id=old", prepare: (*scene).addRule},

	"GET /buckets/:bucket/deleted":            {allowed: readers},
	"POST /buckets/:bucket/undelete":          {allowed: managers, input: "key=gone.txt"},
	"POST /buckets/:bucket/job/replan":        {allowed: managers, input: "job=$job", prepare: (*scene).addUndeletePlan},
	"POST /buckets/:bucket/undelete-matching": {allowed: managers},

	"GET /buckets/:bucket/past":        {allowed: readers, input: "at=2020-01-01T00:00:00Z"},
	"GET /buckets/:bucket/recovery":    {allowed: writers},
	"POST /buckets/:bucket/recovery":   {allowed: writers, input: "kind=rollback&to=1h ago"},
	"POST /buckets/:bucket/empty":      {allowed: managers},
	"GET /buckets/:bucket/job":         {allowed: managers, input: "job=$job"},
	"GET /buckets/:bucket/job.csv":     {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/start":  {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/pause":  {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/cancel": {allowed: managers, input: "job=$job"},
	"POST /buckets/:bucket/job/undo":   {allowed: managers, input: "job=$job"},

	"GET /buckets/:bucket/object":      {allowed: readers, input: "key=file.txt"},
	"GET /buckets/:bucket/download":    {allowed: readers, input: "key=file.txt"},
	"GET /buckets/:bucket/content":     {allowed: readers, input: "key=file.txt&version=$version"},
	"GET /buckets/:bucket/compare":     {allowed: readers, input: "key=file.txt&from=$version"},
	"GET /buckets/:bucket/metadata":    {allowed: writers, input: "key=file.txt"},
	"POST /buckets/:bucket/metadata":   {allowed: writers, input: "key=file.txt&version=$current&name=colour&value=red"},
	"POST /buckets/:bucket/restore":    {allowed: writers, input: "key=file.txt&version=$version"},
	"POST /buckets/:bucket/bring-back": {allowed: managers, input: "key=file.txt&version=$version", prepare: (*scene).purgeOlderVersion},
	"POST /buckets/:bucket/purge":      {allowed: managers, input: "key=file.txt&version=$version&confirm=$bucket"},

	"GET /buckets/:bucket/access":          {allowed: managers},
	"POST /buckets/:bucket/access":         {allowed: managers, input: "who=stranger&role=view"},
	"GET /buckets/:bucket/version-access":  {allowed: managers, input: "key=file.txt&person=reader"},
	"POST /buckets/:bucket/version-access": {allowed: managers, input: "key=file.txt&who=stranger&role=view"},
	"POST /buckets/:bucket/share":          {allowed: managers, input: "key=file.txt&lifetime=1 day", shows: sharePath + "?token="},
	"POST /buckets/:bucket/share/revoke":   {allowed: managers, input: "key=file.txt&version=$version&id=$share"},
	"GET /shared":                          {allowed: anyone, input: "token=$token"},
}

// who is a set of the people in cast.
type who int

var cast = map[who]string{
	asAnonymous: "anonymous", asStranger: "stranger", asReader: "reader", asWriter: "writer",
	asManager: "manager", asOwner: "owner", asAdmin: "admin",
}

// permission says who may use a route, and how to make a request to it that succeeds.
type permission struct {
	allowed who
	// input is the query or the form.
	input string
	// body and contentType are for a route whose body is content.
	body, contentType string
	// prepare makes what the request acts on. perVisitor does so for what belongs to whoever sends it.
	prepare, perVisitor func(*scene)
	// shows is text that proves success where a form is answered with 200, as a mere question would be too.
	shows string
	// hides is true if the route refuses by saying that there is no such thing.
	hides bool
	// signsOut is true if the request ends or replaces the visitor's session.
	signsOut bool
}

func TestEveryRouteAdmitsExactlyThoseInItsRow(t *testing.T) {
	s, routed := newStage(t), map[string]bool{}
	for _, route := range Routes() {
		name := route.Method + " " + route.Path
		routed[name] = true
		row, listed := permissions[name]
		if !listed {
			t.Errorf("%s has no row in the table of permissions", name)
			continue
		}
		shared := s.newScene(route, row)
		for person, called := range cast {
			allowed, theirs := row.allowed&person != 0, shared
			if allowed && route.Method != get {
				theirs = s.newScene(route, row) // The request may change it.
			}
			theirs.visitedBy(person, s.visitors[person]).expectOutcome(called, allowed)
			if row.signsOut {
				s.signIn(person)
			}
		}
		// The console ignores signatures, so even the owner's access key counts as nobody.
		shared.visitedBy(asAnonymous, s.signingVisitor()).expectOutcome("the owner's access key", row.allowed&asAnonymous != 0)
	}
	for name := range permissions {
		if !routed[name] {
			t.Errorf("the row %s has no route", name)
		}
	}
}

// stage is a site with the cast signed in.
type stage struct {
	*site
	visitors map[who]*visitor
	ids      map[who]string
	key      accounts.Credential
	provider *openidtest.Provider
	// peer is a second site. It is started when a row first needs it.
	peer *peer
	// names counts the names that newName has given out.
	names int
}

func newStage(t *testing.T) *stage {
	s := &stage{site: newSite(t), provider: openidtest.Start(t), visitors: map[who]*visitor{}, ids: map[who]string{}}
	s.url = s.withProvider(s.provider, asUsual).url
	for person, name := range cast {
		if person != asAnonymous {
			user, err := s.accounts.AddUser(t.Context(), accounts.Operator, accounts.NewUser{
				Name: name, Email: name + "@example.com", Password: password, Admin: person == asAdmin,
			})
			must(t, err)
			s.ids[person] = user.ID
		}
		s.signIn(person)
	}
	var err error
	s.key, err = s.accounts.CreateAccessKey(t.Context(), accounts.Operator, s.ids[asOwner], accounts.NewAccessKey{})
	must(t, err)
	return s
}

func (s *stage) signIn(person who) {
	s.visitors[person] = s.anonymous().staying()
	if person != asAnonymous {
		s.visitors[person].post("/login", "login", cast[person], "password", password).expect(http.StatusSeeOther)
	}
}

// staying stops a visitor from following redirects.
func (v *visitor) staying() *visitor {
	v.client.CheckRedirect = func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return v
}

// expectOutcome sends the row's request, and checks that it succeeds, or that it is refused for lack of permission.
func (s *scene) expectOutcome(called string, allowed bool) {
	if s.row.perVisitor != nil {
		s.row.perVisitor(s)
	}
	answer := s.send()
	if s.cleanUp != nil {
		s.cleanUp()
	}
	refused := answer.status == http.StatusUnauthorized || answer.status == http.StatusForbidden ||
		s.row.hides && answer.status == http.StatusNotFound
	if allowed && !s.succeeded(answer) || !allowed && !refused {
		s.t.Errorf("%s %s answers %d to %s (allowed: %t)\n%.300s", s.route.Method, s.route.Path, answer.status, called, allowed, answer.body)
	}
}

func (s *scene) send() reply {
	path := strings.NewReplacer(":bucket", s.vars["bucket"], ":id", s.vars["id"], "*", "icon.svg").Replace(s.route.Path)
	input := os.Expand(s.row.input, func(name string) string { return url.QueryEscape(s.vars[name]) })
	body := strings.ReplaceAll(input, " ", "+")
	if s.route.Method == get || s.route.streams {
		path += "?" + body
		body = s.row.body
	}
	contentType := cmp.Or(s.row.contentType, "application/x-www-form-urlencoded")
	return s.visitor.do(s.route.Method, path, body, "Content-Type", contentType, "Accept", "application/json")
}

func (s *scene) succeeded(answer reply) bool {
	if s.route.Method != get && answer.status == http.StatusOK {
		return s.row.shows != "" && strings.Contains(answer.body, s.row.shows)
	}
	return answer.status < http.StatusBadRequest
}

// signingVisitor has no cookie, and signs each request as an S3 client would.
func (s *stage) signingVisitor() *visitor {
	v := s.anonymous().staying()
	v.client.Transport = signer{AccessKeyID: s.key.KeyID, SecretAccessKey: s.key.Secret}
	return v
}

type signer aws.Credentials

func (key signer) RoundTrip(request *http.Request) (*http.Response, error) {
	request = request.Clone(request.Context())
	request.Header.Set("X-Amz-Content-Sha256", "UNSIGNED-PAYLOAD")
	err := v4.NewSigner().SignHTTP(request.Context(), aws.Credentials(key), request, "UNSIGNED-PAYLOAD", "s3", "us-east-1", time.Now())
	if err != nil {
		return nil, err
	}
	return http.DefaultTransport.RoundTrip(request)
}
