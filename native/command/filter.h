#ifndef FILTER_H
#define FILTER_H

/* Puts this process and all that it starts under the rules. Gives the listener, or -1 with errno set. */
int filter_install(unsigned inputs);

#endif
