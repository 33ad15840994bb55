/*
 * Preloaded into QEMU, this covers the BCM2837's GPIO registers with a region that sends every access, with the guest's
 * time, to the socket $GPIO_SOCKET. A write goes on at once, and a read waits for its answer. GpioSocket.java is the
 * other end. Debian ships no headers for QEMU, so the few declarations are here.
 */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum {
    GPIO_BASE = 0x3f200000,
    GPIO_SIZE = 0x100,
    ABOVE_QEMUS_OWN_GPIO = 10,
    QEMU_CLOCK_VIRTUAL = 1,
    ROOM_FOR_A_MEMORY_REGION = 4096,
};

struct notifier {
    void (*notify)(struct notifier *, void *);
    void *links[2];
};

struct region_operations {
    uint64_t (*read)(void *, uint64_t, unsigned);
    void (*write)(void *, uint64_t, uint64_t, unsigned);
    char defaults[256];
};

struct access {
    int64_t nanos;
    uint16_t is_write;
    uint16_t offset;
    uint32_t value;
};

extern void qemu_add_machine_init_done_notifier(struct notifier *);
extern int64_t qemu_clock_get_ns(int clock);
extern void *get_system_memory(void);
extern void memory_region_init_io(void *region, void *owner, const struct region_operations *, void *context,
                                  const char *name, uint64_t size);
extern void memory_region_add_subregion_overlap(void *parent, uint64_t offset, void *region, int priority);

static int board;

static _Noreturn void fail(const char *what)
{
    fprintf(stderr, "gpiotap: %s\n", what);
    _exit(EXIT_FAILURE);
}

static void send_access(uint16_t is_write, uint64_t offset, uint64_t value)
{
    struct access access = {qemu_clock_get_ns(QEMU_CLOCK_VIRTUAL), is_write, (uint16_t)offset, (uint32_t)value};
    if (send(board, &access, sizeof access, MSG_NOSIGNAL) != sizeof access) {
        fail("the board has gone");
    }
}

static uint64_t read_register(void *, uint64_t offset, unsigned)
{
    uint32_t value;
    send_access(0, offset, 0);
    if (recv(board, &value, sizeof value, MSG_WAITALL) != sizeof value) {
        fail("the board does not answer");
    }
    return value;
}

static void write_register(void *, uint64_t offset, uint64_t value, unsigned)
{
    send_access(1, offset, value);
}

static void attach(struct notifier *, void *)
{
    static const struct region_operations operations = {.read = read_register, .write = write_register};
    static _Alignas(64) char region[ROOM_FOR_A_MEMORY_REGION];

    struct sockaddr_un address = {.sun_family = AF_UNIX};
    const char *path = getenv("GPIO_SOCKET");
    if (path == NULL || strlen(path) >= sizeof address.sun_path) {
        fail("GPIO_SOCKET is not set, or too long");
    }
    strcpy(address.sun_path, path);
    board = socket(AF_UNIX, SOCK_STREAM, 0);
    if (connect(board, (struct sockaddr *)&address, sizeof address) != 0) {
        fail("nothing listens on GPIO_SOCKET");
    }
    memory_region_init_io(region, NULL, &operations, NULL, "shield-gpio", GPIO_SIZE);
    memory_region_add_subregion_overlap(get_system_memory(), GPIO_BASE, region, ABOVE_QEMUS_OWN_GPIO);
}

__attribute__((constructor)) static void load(void)
{
    static struct notifier machine_ready = {.notify = attach};
    qemu_add_machine_init_done_notifier(&machine_ready);
}
