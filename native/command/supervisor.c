#include "supervisor.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "../common/table.h"
#include "accesses.h"
#include "calls.h"
#include "filter.h"
#include "inputs.h"
#include "orphans.h"
#include "report.h"

static _Noreturn void refuse(const char *what) {
  char message[256];
  snprintf(message, sizeof message, "%s: %s", what, strerror(errno));
  report_note(REPORT_REFUSED, message);
  report_flush();
  _exit(1);
}

/* Sends the descriptor, or with -1 receives one. Gives it, or -1. */
static int pass_descriptor(int channel, int descriptor) {
  _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof(int))] = {0};
  char byte = 0;
  struct iovec payload = {&byte, 1};
  struct msghdr message = {
      .msg_iov = &payload, .msg_iovlen = 1, .msg_control = control, .msg_controllen = sizeof control};
  struct cmsghdr *header = (void *)control;
  if (descriptor >= 0) {
    *header = (struct cmsghdr){
        .cmsg_len = CMSG_LEN(sizeof(int)), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS};
    memcpy(control + CMSG_LEN(0), &descriptor, sizeof descriptor);
    return sendmsg(channel, &message, 0) == 1 ? descriptor : -1;
  }
  /* Marked as ours, since it may get a number among those that were handed to the command. */
  if (recvmsg(channel, &message, MSG_CMSG_CLOEXEC) == 1 && header->cmsg_type == SCM_RIGHTS)
    memcpy(&descriptor, control + CMSG_LEN(0), sizeof descriptor);
  return descriptor;
}

static _Noreturn void execute(char **command) {
  execvp(command[0], command);
  if (errno == ENOEXEC) {
    /* A script with no first line is the shell's, which musl does not see to. */
    size_t count = 0;
    while (command[count]) count++;
    char **shell = allocate(count + 4, sizeof *shell);
    memcpy(shell, (char *[]){"/bin/sh", "-c", "exec \"$0\" \"$@\""}, 3 * sizeof *shell);
    memcpy(shell + 3, command, count * sizeof *shell);
    execv(shell[0], shell);
  }
  int cause = errno;
  fprintf(stderr, "diff-tracer: the command cannot be run: %s\n", strerror(cause));
  _exit(cause == ENOENT ? 127 : 126);
}

static _Noreturn void become_command(int channel, unsigned inputs, const sigset_t *mask, char **command) {
  int listener = filter_install(inputs);
  if (listener < 0) refuse("the kernel refused a filter");
  if (pass_descriptor(channel, listener) < 0) refuse("cannot pass the listener on");
  close(listener);
  /* The first shows that a call can be let through, the second that its path can be read. */
  if (access("/", F_OK) != 0 || access(CANARY_PATH, F_OK) == 0 || errno != CANARY_ERROR)
    refuse("the canary was not seen");
  report_send((struct report){.type = REPORT_STARTED, .number = (uint32_t)getpid()}, NULL, "", NULL);
  report_flush();
  sigprocmask(SIG_SETMASK, mask, NULL);
  execute(command);
}

static void answer(int listener, int tracing) {
  struct notification notification = {0};
  /* This fails if the caller was interrupted meanwhile. */
  if (syscall(SYS_ioctl, listener, RECEIVE_NOTIFICATION, &notification) != 0) return;
  int error = tracing ? call_handle(&notification) : 0;
  struct response response = {.id = notification.id, .error = -error, .flags = error ? 0 : RESPONSE_CONTINUE};
  if (syscall(SYS_ioctl, listener, SEND_RESPONSE, &response) == 0 || errno != EINVAL) return;
  /* Before Linux 5.5 no call can be let through. The canary comes first, and is to fail. */
  response = (struct response){.id = notification.id, .error = -ENOSYS};
  syscall(SYS_ioctl, listener, SEND_RESPONSE, &response);
}

/* Gives whether the command is still running. Exits when no descendant is left. */
static int reap(pid_t command, int running) {
  int status;
  pid_t ended;
  while ((ended = waitpid(-1, &status, WNOHANG)) > 0) {
    if (!running || ended != command) continue;
    report_send((struct report){.type = REPORT_EXITED, .number = (uint32_t)status}, NULL, "", NULL);
    report_flush();
    close(report_descriptor);
    running = 0;
  }
  if (ended < 0) exit(0);
  return running;
}

/* Whoever waits for the command's output to end must not wait for us. */
static void let_go_of_streams(void) {
  int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
  for (int standard = 0; nothing >= 0 && standard <= 2; standard++) dup2(nothing, standard);
  for (int extra = 3; extra < report_descriptor; extra++)
    if (fcntl(extra, F_GETFD) == 0) close(extra);
}

void supervise(int reports, const char *root, char **command) {
  report_descriptor = reports;
  int channel[2];
  sigset_t blocked, before, children;
  /* Signals are for the command. It may need us while it handles one, even Ctrl-Z. */
  sigfillset(&blocked);
  sigprocmask(SIG_BLOCK, &blocked, &before);
  sigemptyset(&children);
  sigaddset(&children, SIGCHLD);
  int deaths = signalfd(-1, &children, SFD_CLOEXEC | SFD_NONBLOCK);
  /* Under Yama only an ancestor may read a process's memory, so orphans have to stay ours. */
  if (deaths < 0 || fcntl(report_descriptor, F_SETFD, FD_CLOEXEC) != 0 ||
      prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) != 0 ||
      socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, channel) != 0)
    refuse("cannot set up");
  /* If the reader is killed while we are stopped, we have to wake to end the command. */
  prctl(PR_SET_PDEATHSIG, SIGCONT, 0, 0, 0);
  accesses_start(root);
  unsigned inputs = inputs_start();

  pid_t child = fork();
  if (child < 0) refuse("cannot fork");
  if (child == 0) become_command(channel[1], inputs, &before, command);
  close(channel[1]);
  int listener = pass_descriptor(channel[0], -1);
  let_go_of_streams();
  /* From Linux 6.6 on, this makes a round trip several times quicker. */
  syscall(SYS_ioctl, listener, SET_LISTENER_FLAGS, LISTENER_WAKES_ON_SAME_CPU);

  struct pollfd waits[] = {{listener, POLLIN, 0}, {deaths, POLLIN, 0}, {report_descriptor, 0, 0}};
  for (int running = 1;;) {
    if (poll(waits, running ? 3 : 2, -1) < 0) continue;
    if (running && waits[2].revents) orphans_end();
    if (waits[0].revents & POLLIN)
      answer(listener, running);
    else if (waits[0].revents & POLLHUP)
      waits[0].fd = -1;
    struct signalfd_siginfo death;
    if (waits[1].revents && read(deaths, &death, sizeof death) > 0) running = reap(child, running);
  }
}
