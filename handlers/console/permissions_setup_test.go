package console

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/accounts"
	"cairn/storage/activity"
	"cairn/storage/burst"
	"cairn/storage/expiry"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/replica"
	"cairn/web"
)

// scene holds what one row's request acts on, and who sends it.
type scene struct {
	*stage
	route Route
	row   permission
	// vars holds the values of the variables in the row's input and in the route's path.
	vars map[string]string

	person  who
	visitor *visitor
	// cleanUp, if set, undoes after the request whatever would get in the way of later rows.
	cleanUp func()
}

func (s *stage) newScene(route Route, row permission) *scene {
	made := &scene{stage: s, route: route, row: row, vars: map[string]string{}}
	if strings.Contains(route.Path+row.input, "bucket") || strings.HasPrefix(route.Path, "/shared") {
		made.addBucket()
	}
	if row.prepare != nil {
		row.prepare(made)
	}
	return made
}

func (s *scene) visitedBy(person who, v *visitor) *scene {
	visited := *s
	visited.person, visited.visitor = person, v
	return &visited
}

func (s *stage) newName(kind string) string {
	s.names++
	return fmt.Sprint(kind, "-", s.names)
}

func (s *stage) actorOf(person who) access.Actor {
	return access.Actor{UserID: s.ids[person], Name: cast[person]}
}

// self returns the visitor as an actor. A visitor without an account tries their luck with the owner's things.
func (s *scene) self() access.Actor {
	if s.person == asAnonymous {
		return s.actorOf(asOwner)
	}
	return s.actorOf(s.person)
}

// addEmptyBucket sets $bucket. It keeps versions, and the reader, the writer and the manager have their roles in it.
func (s *scene) addEmptyBucket() {
	var acl access.ACL
	for i, person := range []who{asReader, asWriter, asManager} {
		acl = append(acl, web.BucketRoles[i].Grants(access.User(s.ids[person]), true)...)
	}
	s.vars["bucket"] = s.newName("bucket")
	_, err := s.store.CreateBucket(s.t.Context(), s.actorOf(asOwner), storage.NewBucket{Name: s.vars["bucket"], Versioned: true, ACL: acl})
	must(s.t, err)
}

// addDeletedBucket sets $bucket and $id to a bucket that its owner has deleted.
func (s *scene) addDeletedBucket() {
	s.addEmptyBucket()
	must(s.t, s.store.DeleteBucket(s.t.Context(), s.actorOf(asOwner), s.vars["bucket"]))
	deleted, err := s.store.DeletedBuckets(s.t.Context(), s.actorOf(asOwner), storage.DeletedBucketQuery{Name: s.vars["bucket"]})
	must(s.t, err)
	s.vars["id"] = fmt.Sprint(deleted.Items[0].ID)
}

func (s *scene) putFile(key string) (versionID string) {
	request := storage.PutRequest{Bucket: s.vars["bucket"], Key: key, Body: strings.NewReader("text")}
	written, err := s.store.Put(s.t.Context(), s.actorOf(asOwner), request)
	must(s.t, err)
	return written.VersionID()
}

// addBucket sets $bucket to one that holds file.txt, with the versions $version and $current. $share and $token
// are a share link to the older version, and $job is the owner's finished deletion of gone.txt.
func (s *scene) addBucket() {
	s.addEmptyBucket()
	ctx, owner, name := s.t.Context(), s.actorOf(asOwner), s.vars["bucket"]
	s.vars["version"] = s.putFile("file.txt")
	s.vars["current"] = s.putFile("file.txt")

	s.putFile("gone.txt")
	job, err := s.store.Jobs.Plan(ctx, owner, recovery.Spec{Kind: recovery.Delete, Bucket: name, Keys: []string{"gone.txt"}}, jobs.UntilDone)
	must(s.t, err)
	_, err = s.store.Jobs.Start(ctx, owner, jobs.StartRequest{Bucket: name, Job: job.ID})
	must(s.t, err)
	s.vars["job"] = job.ID

	share, token, err := s.store.CreateShare(ctx, owner, storage.Ref{Bucket: name, Key: "file.txt", VersionID: s.vars["version"]}, time.Hour)
	must(s.t, err)
	s.vars["share"], s.vars["token"] = share.ID, token
}

// purgeOlderVersion makes $version soft-deleted.
func (s *scene) purgeOlderVersion() {
	_, err := s.store.Delete(s.t.Context(), s.actorOf(asOwner), s.vars["bucket"], storage.Deletion{Key: "file.txt", VersionID: s.vars["version"]})
	must(s.t, err)
}

// addUndeletePlan sets $job to the owner's plan to undelete gone.txt.
func (s *scene) addUndeletePlan() {
	spec := recovery.Spec{Kind: recovery.Undelete, Bucket: s.vars["bucket"], Keys: []string{"gone.txt"}}
	job, err := s.store.Jobs.Plan(s.t.Context(), s.actorOf(asOwner), spec, jobs.UntilDone)
	must(s.t, err)
	s.vars["job"] = job.ID
}

// addRule gives the bucket an expiry rule named "old".
func (s *scene) addRule() {
	rule := expiry.Rule{ID: "old", NoncurrentDays: 30}
	must(s.t, s.store.EditExpiry(s.t.Context(), s.actorOf(asOwner), s.vars["bucket"], replaceRule("", rule)))
}

// addBurst deletes enough files to make a burst, and sets $burst.
func (s *scene) addBurst() {
	ctx, owner := s.t.Context(), s.actorOf(asOwner)
	owner.KeyID = s.key.KeyID
	var deletions []storage.Deletion
	for i := range 2 * burst.MinFiles {
		key := fmt.Sprint("site/", i)
		s.putFile(key)
		deletions = append(deletions, storage.Deletion{Key: key})
	}
	for _, result := range s.store.DeleteMany(ctx, owner, s.vars["bucket"], deletions) {
		must(s.t, result.Err)
	}
	for { // One call may not get through all that earlier rows have logged.
		events, err := s.store.Activity.DetectBursts(ctx)
		must(s.t, err)
		found, err := s.store.Activity.Bursts(ctx, owner, s.vars["bucket"], activity.BurstQuery{Limit: 1})
		must(s.t, err)
		if len(found.Items) > 0 {
			s.vars["burst"] = fmt.Sprint(found.Items[0].ID)
			return
		}
		if events == 0 {
			s.t.Fatal("no burst was detected")
		}
	}
}

// addUpload sets $upload and $fingerprint for an upload of "big" that has all of its parts.
// It is the visitor's own if they may write, and otherwise the owner's.
func (s *scene) addUpload() {
	ctx, author := s.t.Context(), s.actorOf(asOwner)
	if s.person&writers != 0 {
		author = s.self()
	}
	upload, err := s.store.ResumeUpload(ctx, author, storage.NewUpload{Bucket: s.vars["bucket"], Key: "big", FileSize: 4})
	must(s.t, err)
	ref := storage.UploadRef{Bucket: s.vars["bucket"], Key: "big", ID: upload.ID.String()}
	part, err := s.store.PutPart(ctx, author, ref, 1, strings.NewReader("text"), storage.Digests{})
	must(s.t, err)
	s.vars["upload"] = ref.ID
	s.vars["fingerprint"] = fmt.Sprint(fingerprint([]storage.Part{part}))
}

// addSession signs the visitor in from a second browser, and sets $session to that sign-in.
func (s *scene) addSession() {
	browser := s.newName("browser")
	_, err := s.accounts.StartSession(s.t.Context(), s.self().UserID, "127.0.0.1", browser)
	must(s.t, err)
	sessions, err := s.accounts.Sessions(s.t.Context(), s.self().UserID)
	must(s.t, err)
	for _, session := range sessions {
		if session.UserAgent == browser {
			s.vars["session"] = session.ID
		}
	}
}

// addAccessKey sets $key to a new access key of the visitor's.
func (s *scene) addAccessKey() { s.vars["key"] = s.keyOf(s.self().Name, "").KeyID }

// scanSeed sets $secret and $code, as an authenticator app would hold them before enrolment.
func (s *scene) scanSeed() {
	seed, err := s.accounts.SeedFor(s.t.Context(), s.self().Name, "")
	must(s.t, err)
	s.vars["secret"], s.vars["code"] = seed.Secret, appCode(s.t, seed.Secret, 0)
	s.cleanUp = s.dropOwnSecondFactor
}

// addOwnSecondFactor gives the visitor a second factor, and sets $code.
func (s *scene) addOwnSecondFactor() {
	s.vars["code"] = appCode(s.t, s.app(s.self().Name), 0)
	s.cleanUp = s.dropOwnSecondFactor
}

func (s *scene) dropOwnSecondFactor() {
	if !s.account(s.self().Name).HasSecondFactor {
		return
	}
	must(s.t, s.accounts.ResetSecondFactor(s.t.Context(), accounts.Operator, s.self().UserID))
	s.signIn(s.person) // A reset may end the user's sessions.
	s.signIn(asOwner)
}

// beginSignInWithCode has the visitor give the password of a user with a second factor, and sets $code.
func (s *scene) beginSignInWithCode() {
	s.addOtherUser()
	must(s.t, s.accounts.ResetPassword(s.t.Context(), accounts.Operator, s.vars["id"], password))
	s.vars["code"] = appCode(s.t, s.app(s.vars["name"]), 0)
	s.visitor.post("/login", "login", s.vars["name"], "password", password).expect(http.StatusSeeOther)
}

// visitProvider takes the visitor to the identity provider, and sets $state and $code from its answer.
func (s *scene) visitProvider() {
	s.provider.SignsIn(verified("stranger", "stranger@example.com"), nil)
	atProvider := s.visitor.get("/login/oidc").header.Get("Location")
	callback, err := url.Parse(newVisitor(s.t, "").staying().get(atProvider).header.Get("Location"))
	must(s.t, err)
	s.vars["state"], s.vars["code"] = callback.Query().Get("state"), callback.Query().Get("code")
}

// addOtherUser sets $id and $name for a user who is not in the cast.
func (s *scene) addOtherUser() {
	user := s.addUser(s.newName("user"))
	s.vars["id"], s.vars["name"] = user.ID, user.Name
}

func (s *scene) addUserWithSecondFactor() {
	s.addOtherUser()
	s.app(s.vars["name"])
}

func (s *scene) addLinkedUser() {
	s.addOtherUser()
	identity := accounts.Identity{Issuer: s.provider.URL, Subject: s.vars["name"]}
	must(s.t, s.accounts.LinkIdentity(s.t.Context(), accounts.Operator, s.vars["id"], identity))
}

// addGroup sets $id and $name.
func (s *scene) addGroup() {
	group, err := s.accounts.AddGroup(s.t.Context(), accounts.Operator, s.newName("group"))
	must(s.t, err)
	s.vars["id"], s.vars["name"] = group.ID, group.Name
}

// addPeer sets $endpoint, $key and $secret for a second site.
func (s *scene) addPeer() {
	if s.peer == nil {
		s.peer = s.otherSite()
		s.peer.addUser("owner")
	}
	s.vars["endpoint"], s.vars["key"], s.vars["secret"] = s.peer.endpoint, s.peer.key, s.peer.secret
}

// addLink links the bucket to the second site, under the name "west".
func (s *scene) addLink() {
	s.addPeer()
	_, err := s.store.AddLink(s.t.Context(), accounts.Operator, replica.NewLink{
		Bucket: s.vars["bucket"], Name: "west",
		To: replica.Endpoint{URL: s.peer.endpoint, Bucket: s.vars["bucket"], AccessKey: s.peer.key, Secret: s.peer.secret},
	})
	must(s.t, err)
}

// addReceiver sets $receiver to the address of a server that accepts every message.
func (s *scene) addReceiver() {
	receiver := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}))
	s.t.Cleanup(receiver.Close)
	s.vars["receiver"] = receiver.URL
}

func (s *scene) addWebhook() {
	s.addReceiver()
	_, err := s.store.Activity.SetWebhook(s.t.Context(), accounts.Operator, s.vars["receiver"])
	must(s.t, err)
}
