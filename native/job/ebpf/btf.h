/* The running kernel's description of its own functions and structures. */
#ifndef BTF_H
#define BTF_H

#include <stdint.h>

/* Each of these ends the helper if the kernel lacks what is asked for. */
void btf_load(void);
uint32_t btf_function(const char *name);
uint32_t btf_offset(const char *structure, const char *field);
void btf_unload(void);

#endif
