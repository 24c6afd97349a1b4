#include "sockets.h"

#include <fcntl.h>
#include <netinet/in.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>

#include "../common/table.h"
#include "accesses.h"
#include "report.h"
#include "resolve.h"
#include "tracee.h"

#define TCP_LISTENING 0x0a

union address {
  struct sockaddr any;
  struct sockaddr_un local;
  struct sockaddr_in v4;
  struct sockaddr_in6 v6;
  /* A path that fills sun_path has no NUL of its own. */
  char bytes[sizeof(struct sockaddr_un) + 1];
};

/* The names of the command's own sockets, the inodes of its listeners, and their ports. */
static struct table own;

static uint64_t key_of(const char *name) { return hash_bytes(0, name, strlen(name)); }

static int read_address(pid_t thread, uint64_t from, uint64_t size, union address *address) {
  memset(address, 0, sizeof *address);
  size &= UINT32_MAX;
  return size > sizeof(sa_family_t) &&
         tracee_bytes(thread, from, address, size < sizeof address->local ? size : sizeof address->local);
}

/* A real path, or "@" and an abstract name, which counts as a socket that exists. */
static int find_local(pid_t thread, const union address *address, struct target *target) {
  const char *name = address->bytes + offsetof(struct sockaddr_un, sun_path);
  if (*name) return resolve(thread, AT_FDCWD, name, FOLLOW_ALL, target);
  snprintf(target->path, sizeof target->path, "@%s", name + 1);
  target->status.st_mode = S_IFSOCK;
  return 1;
}

void socket_bind(pid_t thread, uint64_t from, uint64_t size) {
  static struct target target;
  union address address;
  if (!read_address(thread, from, size, &address) || address.any.sa_family != AF_UNIX ||
      !find_local(thread, &address, &target))
    return;
  access_report(thread, target.path, &target.status, USE_REPLACE, 0);
  /* A path that is taken stays its owner's. */
  if (*target.path == '@' || !target.status.st_mode) table_set(&own, key_of(target.path), 0);
}

void socket_listen(pid_t thread, int descriptor) {
  char name[PATH_MAX];
  if (tracee_descriptor(thread, descriptor, name)) table_set(&own, key_of(name), 0);
}

enum listener { NOBODY, OURS, STRANGER };

static enum listener listener_in(pid_t thread, const char *protocol, unsigned port) {
  char line[512];
  snprintf(line, sizeof line, "/proc/%d/net/%s", thread, protocol);
  FILE *sockets = fopen(line, "re");
  if (!sockets) return strcmp(protocol, "tcp") ? NOBODY : STRANGER;
  enum listener found = NOBODY;
  while (found != STRANGER && fgets(line, sizeof line, sockets)) {
    unsigned local_port, state;
    unsigned long inode;
    if (sscanf(line, "%*d: %*[0-9A-F]:%x %*s %x %*s %*s %*s %*s %*s %lu", &local_port, &state, &inode) != 3)
      continue;
    /* The listeners come first. */
    if (state != TCP_LISTENING) break;
    snprintf(line, sizeof line, "socket:[%lu]", inode);
    if (local_port == port) found = table_get(&own, key_of(line)) == NONE ? STRANGER : OURS;
  }
  fclose(sockets);
  return found;
}

static void connect_to_port(pid_t thread, unsigned port) {
  char name[16];
  snprintf(name, sizeof name, "port %u", port);
  if (table_get(&own, key_of(name)) != NONE) return;
  enum listener v4 = listener_in(thread, "tcp", port), v6 = listener_in(thread, "tcp6", port);
  if (v4 == STRANGER || v6 == STRANGER) report_note(REPORT_DAEMON, name);
  if (v4 != NOBODY || v6 != NOBODY) table_set(&own, key_of(name), 0);
}

static int is_this_machine(const union address *address) {
  const struct in6_addr *v6 = &address->v6.sin6_addr;
  if (address->any.sa_family == AF_INET6 && !IN6_IS_ADDR_V4MAPPED(v6))
    return IN6_IS_ADDR_LOOPBACK(v6) || IN6_IS_ADDR_UNSPECIFIED(v6);
  uint8_t first =
      address->any.sa_family == AF_INET6 ? v6->s6_addr[12] : *(const uint8_t *)&address->v4.sin_addr;
  return first == 127 || first == 0;
}

void socket_connect(pid_t thread, uint64_t from, uint64_t size) {
  static struct target target;
  union address address;
  if (!read_address(thread, from, size, &address)) return;
  sa_family_t family = address.any.sa_family;
  if ((family == AF_INET || family == AF_INET6) && is_this_machine(&address))
    connect_to_port(thread, ntohs(address.v4.sin_port));
  if (family != AF_UNIX || !find_local(thread, &address, &target)) return;
  if (S_ISSOCK(target.status.st_mode) && table_get(&own, key_of(target.path)) == NONE)
    report_note(REPORT_DAEMON, target.path);
}
