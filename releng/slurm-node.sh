# shellcheck shell=bash
# A one-node Slurm with its own key, state and ports. Sourced after tools.sh.

controller_port=16817
node_port=16818
slurm_daemons=()

# Usage: await WHAT COMMAND...
await() {
  local what=$1 deadline=$((SECONDS + 120))
  shift
  until "$@"; do
    [ $SECONDS -lt $deadline ] || die "waited in vain for $what"
    sleep 0.2
  done
}

node_is_idle() {
  kill -0 "${slurm_daemons[@]}" || die "a daemon has ended: $(cat "$(dirname "$SLURM_CONF")"/*.log)"
  [ "$(sinfo --noheader --format=%T 2>/dev/null)" = idle ]
}

queue_is_empty() {
  [ -z "$(squeue --noheader 2>/dev/null)" ]
}

# Starts the daemons with their files in a new folder, and points Slurm's commands at them.
start_slurm() {
  local home=$1 address
  # Slurm listens on the address of the machine's name, which Debian puts on loopback.
  address=$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }') || true
  [[ $address == 127.* ]] || die "the name $(hostname) must resolve to a loopback address"
  [ "$(id -u)" = 0 ] || die "Slurm's daemons need root; run this with sudo"
  PATH=$PATH:/usr/sbin
  if ! hash slurmctld slurmd sbatch munged 2>/dev/null; then
    install_packages slurm-wlm munge
  fi
  mkdir -p "$home/state" "$home/spool"
  mungekey --create --keyfile="$home/munge.key"
  cat >"$home/slurm.conf" <<CONF
ClusterName=meniscus
SlurmctldHost=$(hostname -s)($address)
SlurmctldPort=$controller_port
SlurmdPort=$node_port
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$home/munge.socket
StateSaveLocation=$home/state
SlurmdSpoolDir=$home/spool
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=$address CPUs=2 RealMemory=2048
PartitionName=all Nodes=localhost Default=YES State=UP
CONF
  export SLURM_CONF=$home/slurm.conf
  munged --foreground --force --key-file="$home/munge.key" --socket="$home/munge.socket" \
    --pid-file="$home/munged.pid" --seed-file="$home/munge.seed" >"$home/munged.log" 2>&1 &
  slurm_daemons+=($!)
  await "munge" test -S "$home/munge.socket"
  slurmctld -D >"$home/slurmctld.log" 2>&1 &
  slurm_daemons+=($!)
  slurmd -D -N localhost >"$home/slurmd.log" 2>&1 &
  slurm_daemons+=($!)
  await "the node" node_is_idle
}

stop_slurm() {
  [ ${#slurm_daemons[@]} != 0 ] || return 0
  if scancel --me 2>/dev/null; then
    (await "the jobs to end" queue_is_empty) || true
  fi
  kill "${slurm_daemons[@]}" 2>/dev/null || true
  wait "${slurm_daemons[@]}" || true
}
