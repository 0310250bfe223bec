/*
 * vkd3d with faults on demand, and with what only Windows has: DXGI and a debug layer.
 * A UAV's NumElements says what goes wrong.
 */
enum { KILL = 101, CRASH, HANG, REMOVE, COMPLAIN, CHATTER, REFUSED_WIDTH = 12345 };

void *dlopen(const char *, int), *dlsym(void *, const char *);
int raise(int), pause(void);
long write(int, const void *, unsigned long);

static ID3D12DeviceVtbl patched;
static const ID3D12DeviceVtbl *real;
static HRESULT removed;
static BOOL layer_on;
static UINT64 stored;
static const char TEXT[] = "The layer dislikes this view.";

static ULONG WINAPI keep(void *self) { return 1; }

static UINT64 WINAPI count(ID3D12InfoQueue *self) { return stored; }
static void WINAPI clear(ID3D12InfoQueue *self) { stored = 0; }
static HRESULT WINAPI message(ID3D12InfoQueue *self, UINT64 index, D3D12_MESSAGE *out, SIZE_T *length) {
    if (out) {
        out->Severity = index ? D3D12_MESSAGE_SEVERITY_INFO : D3D12_MESSAGE_SEVERITY_ERROR;
        out->ID = D3D12_MESSAGE_ID_CREATEUNORDEREDACCESSVIEW_INVALIDDIMENSIONS;
        out->pDescription = memcpy(out + 1, TEXT, sizeof TEXT);
        out->DescriptionByteLength = sizeof TEXT;
    }
    *length = sizeof *out + sizeof TEXT;
    return S_OK;
}
static ID3D12InfoQueueVtbl queue_methods = {
    .Release = keep, .GetNumStoredMessages = count, .ClearStoredMessages = clear, .GetMessage = message};
static ID3D12InfoQueue queue = {&queue_methods};

static void WINAPI enable(ID3D12Debug *self) { layer_on = TRUE; }
static ID3D12DebugVtbl debug_methods = {.Release = keep, .EnableDebugLayer = enable};
static ID3D12Debug debug = {&debug_methods};

HRESULT WINAPI D3D12GetDebugInterface(REFIID iid, void **out) {
    *out = &debug;
    return IsEqualGUID(iid, &IID_ID3D12Debug) ? S_OK : E_NOINTERFACE;
}

static HRESULT WINAPI query(ID3D12Device *self, REFIID iid, void **out) {
    *out = &queue;
    return layer_on && IsEqualGUID(iid, &IID_ID3D12InfoQueue) ? S_OK : real->QueryInterface(self, iid, out);
}

static HRESULT WINAPI removed_reason(ID3D12Device *self) { return removed; }

static HRESULT WINAPI create_resource(ID3D12Device *self, const D3D12_HEAP_PROPERTIES *heap, D3D12_HEAP_FLAGS flags,
        const D3D12_RESOURCE_DESC *desc, D3D12_RESOURCE_STATES state, const D3D12_CLEAR_VALUE *value, REFIID iid,
        void **out) {
    return desc->Width == REFUSED_WIDTH ? E_OUTOFMEMORY
                                        : real->CreateCommittedResource(self, heap, flags, desc, state, value, iid, out);
}

static void WINAPI create_uav(ID3D12Device *self, ID3D12Resource *resource, ID3D12Resource *counter,
        const D3D12_UNORDERED_ACCESS_VIEW_DESC *desc, D3D12_CPU_DESCRIPTOR_HANDLE dest) {
    switch (desc->Buffer.NumElements) {
        case KILL: raise(9);
        case CRASH: *(volatile int *) 8 = 0;
        case HANG: for (;;) pause();
        case REMOVE: removed = DXGI_ERROR_INVALID_CALL; break;
        case COMPLAIN: stored = 2; break;
        case CHATTER: write(1, "out\n", 4); write(2, "hello\n", 6); break;
    }
    real->CreateUnorderedAccessView(self, resource, counter, desc, dest);
}

static IDXGIAdapter1 adapters[3];

static HRESULT WINAPI describe(IDXGIAdapter1 *self, DXGI_ADAPTER_DESC1 *out) {
    static const DXGI_ADAPTER_DESC1 gpu = {L"Unruly GPU\u2122"};
    static const DXGI_ADAPTER_DESC1 software = {L"Basic Render Driver", .Flags = DXGI_ADAPTER_FLAG_SOFTWARE};
    *out = self == adapters ? gpu : software;
    return S_OK;
}
static IDXGIAdapter1Vtbl adapter_methods = {.Release = keep, .GetDesc1 = describe};
static IDXGIAdapter1 adapters[3] = {{&adapter_methods}, {&adapter_methods}, {&adapter_methods}};

static HRESULT WINAPI enumerate(IDXGIFactory4 *self, UINT index, IDXGIAdapter1 **out) {
    *out = adapters + index;
    return index < 2 ? S_OK : DXGI_ERROR_NOT_FOUND;
}
static HRESULT WINAPI warp(IDXGIFactory4 *self, REFIID iid, void **out) {
    *out = adapters + 2;
    return IsEqualGUID(iid, &IID_IDXGIAdapter1) ? S_OK : E_NOINTERFACE;
}
static IDXGIFactory4Vtbl factory_methods = {.Release = keep, .EnumAdapters1 = enumerate, .EnumWarpAdapter = warp};
static IDXGIFactory4 factory = {&factory_methods};

HRESULT WINAPI CreateDXGIFactory1(REFIID iid, void **out) {
    *out = &factory;
    return IsEqualGUID(iid, &IID_IDXGIFactory4) ? S_OK : E_NOINTERFACE;
}

HRESULT WINAPI D3D12CreateDevice(IUnknown *adapter, D3D_FEATURE_LEVEL level, REFIID iid, void **out) {
    PFN_D3D12_CREATE_DEVICE create = dlsym(dlopen("libvkd3d-utils.so.1", 1), "D3D12CreateDevice");
    HRESULT result = adapter ? create(NULL, level, iid, out) : E_INVALIDARG;
    if (SUCCEEDED(result)) {
        ID3D12Device *device = *out;
        patched = *(real = device->lpVtbl);
        patched.QueryInterface = query;
        patched.GetDeviceRemovedReason = removed_reason;
        patched.CreateCommittedResource = create_resource;
        patched.CreateUnorderedAccessView = create_uav;
        device->lpVtbl = &patched;
    }
    return result;
}
