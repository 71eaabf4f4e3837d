// Stands in for spidev, i2c-dev, the GPIO character device and evdev, by LD_PRELOAD.
// It reads each request through the kernel's own headers, refuses what the drivers refuse, and logs the rest as JSON.
// Devices are plain files under $SHIM_ROOT/dev; a GPIO chip's file holds its label, and an input device is a FIFO.
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/spi/spidev.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#define LINES 54
#define REQUESTS 256
#define DMA_ALIGN 128
#define LINK_IDLE 32000
#define FAIL(code) return errno = (code), -1

// A line request is a pipe. It lasts until the program closes the reading end.
static struct request { int feed; ino_t inode; __u64 flags; unsigned count, events; __u32 offsets[GPIO_V2_LINES_MAX]; } requests[REQUESTS];
static __u64 levels, driven, outside_levels, outside_driven, pulled_up;
// A Pi 5's lines are behind a link that sleeps. Writes return at once and arrive when it is awake; a read waits for them.
static __u64 link_waking, link_awake_at, link_used_at;
static char holders[LINES][GPIO_MAX_NAME_SIZE];
static int fail_after = -1, fail_code, full_reads, spi_mode, spi_buffer = 4096, i2c_hertz, answering = -1;
static int spi_modes, i2c_reset_line;
static unsigned char addresses[1024], input_keys[KEY_CNT / 8];
static FILE *log_file;

static __u64 now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1000000000ull + time.tv_nsec;
}

static FILE *entry(const char *call, __u64 at) {
  if (!log_file) log_file = fopen(getenv("SHIM_LOG"), "a");
  fprintf(log_file, "{\"call\":\"%s\",\"at\":%llu.%03llu", call, at / 1000, at % 1000);
  return log_file;
}

// Takes as long as the wire would.
static void log_transfer(const char *call, int setting, unsigned hertz, double bits, const unsigned char *bytes, size_t length) {
  __u64 start = now(), end = start + bits * 1e9 / hertz;
  fprintf(entry(call, start), ",\"setting\":%d,\"hertz\":%u,\"hex\":\"", setting, hertz);
  for (size_t i = 0; i < length; i++) fprintf(log_file, "%02x", bytes[i]);
  fputs("\"}\n", log_file);
  struct timespec until = {end / 1000000000, end % 1000000000};
  while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL)) {}
}

static void log_lines(const char *call) {
  const __u64 at = now();
  if (at > link_used_at + LINK_IDLE) link_awake_at = at + link_waking;
  link_used_at = at > link_awake_at ? at : link_awake_at;
  if (call) fprintf(entry(call, link_used_at), ",\"levels\":%llu,\"driven\":%llu}\n", levels, driven);
}

static int all_zero(const void *memory, size_t size) {
  for (size_t i = 0; i < size; i++) if (((const char *)memory)[i]) return 0;
  return 1;
}

static int is_open(const struct request *request) {
  struct pollfd writer = {request->feed, POLLOUT, 0};
  return request->count && poll(&writer, 1, 0) >= 0 && !(writer.revents & POLLERR);
}

static struct request *owner_of(unsigned line) {
  for (struct request *request = requests; request < requests + REQUESTS; request++)
    for (unsigned i = 0; i < request->count; i++)
      if (request->offsets[i] == line && is_open(request)) return request;
  return NULL;
}

static int configure(struct request *request, const struct gpio_v2_line_config *config) {
  const __u64 flags = config->flags, edges = GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING;
  const int output = !!(flags & GPIO_V2_LINE_FLAG_OUTPUT);
  const unsigned count = config->num_attrs;
  if (!all_zero(config->padding, sizeof config->padding) || count > GPIO_V2_LINE_NUM_ATTRS_MAX) FAIL(EINVAL);
  if (!all_zero(config->attrs + count, (GPIO_V2_LINE_NUM_ATTRS_MAX - count) * sizeof *config->attrs)) FAIL(EINVAL);
  if (output == !!(flags & GPIO_V2_LINE_FLAG_INPUT) || (output && flags & edges)) FAIL(EINVAL);
  request->flags = flags;
  for (unsigned i = 0; i < request->count; i++) {
    const __u64 bit = 1ull << request->offsets[i];
    __u64 own = flags, values = 0;
    // The first attribute of a kind that covers a line wins.
    for (unsigned index = count; index--;) {
      const struct gpio_v2_line_config_attribute *given = config->attrs + index;
      if (!(given->mask >> i & 1)) continue;
      if (given->attr.id == GPIO_V2_LINE_ATTR_ID_FLAGS) own = given->attr.flags;
      else if (given->attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES) values = given->attr.values;
      else FAIL(EINVAL);
    }
    const __u64 up = own & GPIO_V2_LINE_FLAG_BIAS_PULL_UP, down = own & GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN;
    if ((up && down) || (own ^ flags) & ~(up | down)) FAIL(EINVAL);
    if (up || down) pulled_up = up ? pulled_up | bit : pulled_up & ~bit;
    const int pulled = !!((outside_driven & bit ? outside_levels : pulled_up) & bit);
    driven = output ? driven | bit : driven & ~bit;
    levels = (output ? (int)(values >> i & 1) : pulled) ? levels | bit : levels & ~bit;
  }
  log_lines("lines");
  return 0;
}

static int get_line(struct gpio_v2_line_request *wanted) {
  if (!wanted->num_lines || !all_zero(wanted->padding, sizeof wanted->padding)) FAIL(EINVAL);
  if (strcmp(wanted->consumer, "dotwire")) FAIL(EINVAL);
  for (unsigned i = 0; i < wanted->num_lines; i++) {
    if (wanted->offsets[i] >= LINES) FAIL(EINVAL);
    if (owner_of(wanted->offsets[i]) || *holders[wanted->offsets[i]]) FAIL(EBUSY);
  }
  struct request *request = requests;
  while (is_open(request)) request++;
  if (request->count) close(request->feed);
  int ends[2];
  struct stat status;
  if (pipe2(ends, O_CLOEXEC) || fstat(ends[0], &status)) return -1;
  *request = (struct request){ends[1], status.st_ino, 0, wanted->num_lines, 0, {0}};
  memcpy(request->offsets, wanted->offsets, sizeof request->offsets);
  wanted->fd = ends[0];
  return configure(request, &wanted->config);
}

static int line_call(int fd, unsigned long call, void *argument) {
  struct stat status;
  struct request *request = requests;
  if (fstat(fd, &status)) return -1;
  while (request->inode != status.st_ino) if (++request == requests + REQUESTS) FAIL(ENOTTY);
  if (call == GPIO_V2_LINE_SET_CONFIG_IOCTL) return configure(request, argument);
  struct gpio_v2_line_values *values = argument;
  if (!values->mask) FAIL(EINVAL);
  if (call == GPIO_V2_LINE_GET_VALUES_IOCTL) {
    const int invert = !!(request->flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW);
    values->bits = 0;
    for (unsigned i = 0; i < request->count; i++) values->bits |= ((levels >> request->offsets[i] & 1) ^ invert) << i;
    const int is_input = !!(request->flags & GPIO_V2_LINE_FLAG_INPUT);
    if (is_input && full_reads > 0) full_reads--, values->bits |= 1;
    values->bits &= values->mask;
    log_lines(is_input ? "read" : NULL);
    while (now() < link_awake_at) {}
    return 0;
  }
  if (!(request->flags & GPIO_V2_LINE_FLAG_OUTPUT)) FAIL(EPERM);
  for (unsigned i = 0; i < request->count; i++) {
    const __u64 bit = 1ull << request->offsets[i];
    if (values->mask >> i & 1) levels = values->bits >> i & 1 ? levels | bit : levels & ~bit;
  }
  log_lines("lines");
  return 0;
}

static int chip_call(int fd, unsigned long call, void *argument) {
  if (call == GPIO_V2_GET_LINE_IOCTL) return get_line(argument);
  if (call == GPIO_GET_CHIPINFO_IOCTL) {
    struct gpiochip_info *info = memset(argument, 0, sizeof *info);
    info->lines = LINES;
    return pread(fd, info->label, sizeof info->label - 1, 0) < 0 ? -1 : 0;
  }
  struct gpio_v2_line_info *info = argument;
  if (call != GPIO_V2_GET_LINEINFO_IOCTL || info->offset >= LINES || !all_zero(info->padding, sizeof info->padding)) FAIL(EINVAL);
  strcpy(info->consumer, owner_of(info->offset) ? "dotwire" : holders[info->offset]);
  info->flags = GPIO_V2_LINE_FLAG_INPUT | (*info->consumer ? GPIO_V2_LINE_FLAG_USED : 0);
  return 0;
}

static int spi_call(unsigned long call, void *argument) {
  if (call == SPI_IOC_WR_MODE && *(__u8 *)argument & ~spi_modes) FAIL(EINVAL);
  if (call == SPI_IOC_WR_MODE) return spi_mode = *(__u8 *)argument, 0;
  if (call == SPI_IOC_RD_MODE) return *(__u8 *)argument = spi_mode, 0;
  if (call != SPI_IOC_MESSAGE(1)) FAIL(ENOTTY);
  const struct spi_ioc_transfer *sent = argument;
  if (sent->rx_buf || sent->bits_per_word != 8 || sent->cs_change || sent->delay_usecs || !sent->speed_hz) FAIL(EINVAL);
  if ((int)(sent->len + DMA_ALIGN - 1) / DMA_ALIGN * DMA_ALIGN > spi_buffer) FAIL(EMSGSIZE);
  log_transfer("spi", spi_mode, sent->speed_hz, 8.0 * sent->len, (void *)(size_t)sent->tx_buf, sent->len);
  return sent->len;
}

static int i2c_call(int fd, unsigned long call, void *argument) {
  if (call == I2C_FUNCS) return *(unsigned long *)argument = I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL, 0;
  if (call != I2C_SLAVE) FAIL(ENOTTY);
  if ((size_t)argument > 0x7f) FAIL(EINVAL);
  return addresses[fd] = (size_t)argument, 0;
}

static int input_call(unsigned long call, void *argument) {
  if (call == EVIOCSCLOCKID) return *(int *)argument == CLOCK_MONOTONIC ? 0 : (errno = EINVAL, -1);
  if (call == EVIOCGRAB) return fputs("}\n", entry(argument ? "grab" : "ungrab", now())), 0;
  if (call == EVIOCGBIT(EV_KEY, sizeof input_keys)) return memcpy(argument, input_keys, sizeof input_keys), sizeof input_keys;
  if (call == EVIOCGBIT(EV_REL, _IOC_SIZE(call))) return 0;
  FAIL(EINVAL);
}

// The part of a descriptor's path after $SHIM_ROOT/dev/, or "" for any other file.
static const char *device_name(int fd, char path[static 512]) {
  char link[32];
  const char *root = getenv("SHIM_ROOT");
  snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
  ssize_t length = readlink(link, path, 511), skip = strlen(root) + strlen("/dev/");
  if (length < skip || strncmp(path, root, strlen(root)) || strncmp(path + strlen(root), "/dev/", 5)) return "";
  path[length] = 0;
  return path + skip;
}

// A Pi 3 or 4 makes a released line an input, and leaves its pull as it was.
int shim_level(int line) { return (owner_of(line) ? levels : pulled_up) >> line & 1; }

static int is_failing(void) { return fail_after >= 0 && fail_after-- == 0; }

int ioctl(int fd, unsigned long call, ...) {
  va_list rest;
  va_start(rest, call);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  char path[512];
  if (call == GPIO_V2_LINE_SET_VALUES_IOCTL || call == GPIO_V2_LINE_GET_VALUES_IOCTL || call == GPIO_V2_LINE_SET_CONFIG_IOCTL) {
    if (is_failing()) FAIL(fail_code);
    return line_call(fd, call, argument);
  }
  const char *name = device_name(fd, path);
  if (*name && is_failing()) FAIL(fail_code);
  if (!strncmp(name, "gpiochip", 8)) return chip_call(fd, call, argument);
  if (!strncmp(name, "spidev", 6)) return spi_call(call, argument);
  if (!strncmp(name, "i2c-", 4)) return i2c_call(fd, call, argument);
  if (!strncmp(name, "input/", 6)) return input_call(call, argument);
  return syscall(SYS_ioctl, fd, call, argument);
}

ssize_t write(int fd, const void *bytes, size_t length) {
  char path[512];
  if (fd < 0 || fd >= 1024 || !addresses[fd] || strncmp(device_name(fd, path), "i2c-", 4)) return syscall(SYS_write, fd, bytes, length);
  if (is_failing()) FAIL(fail_code);
  if (answering >= 0 && answering != addresses[fd]) FAIL(EREMOTEIO);
  if (i2c_reset_line >= 0 && !shim_level(i2c_reset_line)) FAIL(EREMOTEIO);
  if (length > 8192) length = 8192;
  log_transfer("i2c", addresses[fd], i2c_hertz, 9.0 * (length + 1), bytes, length);
  return length;
}

// What follows is for the tests to call.

void shim_flush(void) { if (log_file) fflush(log_file); }
void shim_fail(int after, int code) { fail_after = after, fail_code = code; }
void shim_fifo_full(int reads) { full_reads = reads; }
void shim_spi_buffer(int size) { spi_buffer = size; }
void shim_i2c(int hertz, int address) { i2c_hertz = hertz, answering = address; }
void shim_i2c_reset_line(int line) { i2c_reset_line = line; }
void shim_spi_modes(int bits) { spi_modes = bits; }
int shim_spi_mode(void) { return spi_mode; }
void shim_link_wakes_in(int micros) { link_waking = micros * 1000ull; }
void shim_hold(int line, const char *holder) { strcpy(holders[line], holder); }
void shim_has_key(int code) { input_keys[code / 8] |= 1 << code % 8; }

void shim_reset(void) {
  levels = driven = outside_driven = link_waking = 0;
  // A Pi starts with lines 0 to 8 pulled up, and the others down.
  pulled_up = 0x1ff;
  fail_after = answering = i2c_reset_line = -1, full_reads = 0, spi_mode = SPI_MODE_2, spi_modes = 0xff, spi_buffer = 4096, i2c_hertz = 100000;
  memset(holders, 0, sizeof holders);
  memset(input_keys, 0, sizeof input_keys);
}

int shim_lines_held(void) {
  int count = 0;
  for (int line = 0; line < LINES; line++) count += !!owner_of(line);
  return count;
}

// Something outside drove a line to a level, `ago` milliseconds ago. If that is negative, a full queue lost the event.
void shim_drive(int line, int level, int ago) {
  const __u64 bit = 1ull << line, edges = GPIO_V2_LINE_FLAG_EDGE_RISING | GPIO_V2_LINE_FLAG_EDGE_FALLING;
  struct request *request = owner_of(line);
  outside_driven |= bit;
  outside_levels = level ? outside_levels | bit : outside_levels & ~bit;
  if (!request || (request->flags & edges) != edges || !!(levels & bit) == level) return;
  levels ^= bit;
  const int active = level ^ !!(request->flags & GPIO_V2_LINE_FLAG_ACTIVE_LOW);
  struct gpio_v2_line_event event = {.timestamp_ns = now() - ago * 1000000ull, .offset = line, .seqno = ++request->events};
  event.id = active ? GPIO_V2_LINE_EVENT_RISING_EDGE : GPIO_V2_LINE_EVENT_FALLING_EDGE;
  if (ago >= 0) syscall(SYS_write, request->feed, &event, sizeof event);
}

void shim_input_event(int fd, int type, int code, int value, int ago) {
  const __u64 at = now() - ago * 1000000ull;
  struct input_event events[2] = {{.type = type, .code = code, .value = value}, {.type = EV_SYN, .code = SYN_REPORT}};
  events[0].input_event_sec = at / 1000000000, events[0].input_event_usec = at % 1000000000 / 1000;
  syscall(SYS_write, fd, events, sizeof events);
}
